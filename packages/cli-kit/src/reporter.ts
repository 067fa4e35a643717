import type { ProgressEvent } from "@feedarc/graph-core";
import { printable } from "@feedarc/graph-core/internal";
import { type Command, Option } from "commander";
import { compactJson } from "./json-text.js";
import { progressLine } from "./progress-line.js";

const PROGRESS_STYLES = ["auto", "bar", "json", "none"] as const;

export interface ProgressFlags {
  progress?: (typeof PROGRESS_STYLES)[number];
  quiet?: boolean;
}

/** Everything that a command says on standard error. */
export interface Reporter {
  onProgress(event: ProgressEvent): void;
  notice(message: string): void;
  /** Wipes the bar. Call it before printing a result. */
  done(): void;
}

type Stream = Pick<NodeJS.WriteStream, "write"> & { isTTY?: boolean; columns?: number };

const REDRAW_MILLISECONDS = { terminal: 80, log: 1000 };
const WIPE_LINE = "\r\x1b[K";

export const quietOption = (): Option =>
  new Option("-q, --quiet", "print no notices, and no progress unless asked for").helpGroup("Output:");

/** Adds --progress and --quiet. */
export function addProgressOptions(command: Command): Command {
  const progress = new Option("--progress <style>", "on standard error; auto is a bar on a terminal");
  return command.addOption(progress.choices(PROGRESS_STYLES).helpGroup("Output:")).addOption(quietOption());
}

export function createReporter({ progress = "auto", quiet }: ProgressFlags, stream: Stream = process.stderr): Reporter {
  const terminal = Boolean(stream.isTTY) && process.env.TERM !== "dumb";
  const style = progress === "auto" ? (terminal && !quiet ? "bar" : "none") : progress;
  let drawnAt = -Infinity;
  let barIsShown = false;

  function done(): void {
    if (barIsShown) stream.write(WIPE_LINE);
    barIsShown = false;
  }

  function drawBar(event: ProgressEvent): void {
    if (performance.now() - drawnAt < REDRAW_MILLISECONDS[terminal ? "terminal" : "log"]) return;
    const line = progressLine(event);
    if (line === undefined) return;
    drawnAt = performance.now();
    barIsShown = terminal;
    stream.write(terminal ? `\r${line.slice(0, (stream.columns || 80) - 1)}\x1b[K` : `${line}\n`);
  }

  function notice(message: string): void {
    if (quiet) return;
    done();
    stream.write(`${style === "json" ? compactJson({ type: "notice", message }) : `note: ${printable(message)}`}\n`);
  }

  return {
    done,
    notice,
    onProgress(event) {
      if (style === "json") stream.write(`${compactJson(event)}\n`);
      else if (event.type === "notice") notice(event.message);
      else if (style === "bar") drawBar(event);
    },
  };
}
