// A Node program that exits before its output has drained stops at a multiple of what a pipe holds.
import type { Blocks } from "../input/blocks.js";
import { CutShortError, type Report } from "../input/report.js";
import { counted } from "../printable.js";

const PIPE_BYTES = 65_536;

/** Passes a stream on, and tells afterwards whether it ended where a full pipe would cut it. */
export class PipeWatch {
  private bytes = 0;
  private hasEnded = false;

  async *watch(stream: Blocks): Blocks {
    for await (const block of stream) {
      this.bytes += block.length;
      yield block;
    }
    this.hasEnded = true;
  }

  get suspicion(): string | undefined {
    if (!this.hasEnded || this.bytes === 0 || this.bytes % PIPE_BYTES !== 0) return undefined;
    return (
      `seems cut short at exactly ${counted(this.bytes, "byte")}. A pipe holds 65,536 bytes, and a program such as ` +
      "madge can exit before it has sent the rest. Write its output to a file and name that file, " +
      "or give feedarc the folder of sources"
    );
  }

  /** The error to throw. A cut shows as an open bracket or quote, or as half a character. */
  explain(error: unknown, report: Report): unknown {
    const { suspicion } = this;
    return suspicion && error instanceof CutShortError ? report.error(`it ${suspicion}.`, 0) : error;
  }
}
