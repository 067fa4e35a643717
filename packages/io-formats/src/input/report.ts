import type { Notice, Reading } from "@feedarc/graph-core";
import { InputError } from "@feedarc/graph-core";
import { ReadingLog, type ReadNotice } from "@feedarc/graph-core/internal";
import { printable } from "../printable.js";

/** The file ends before something in it does. */
export class CutShortError extends InputError {}

/** Words the errors about one file, and keeps the account of its reading. */
export class Report extends ReadingLog {
  /** The line that is being read, or 0 when a message is about the whole file. */
  line = 0;
  /** What a line is called: a sheet has rows. */
  unit = "line";
  /** The choices among columns or keys that the file left open, each with the flags that would settle it. */
  readonly guesses: Notice[] = [];
  /** For what belongs in the reading, but is too ordinary for a notice. */
  readonly quiet = new ReadingLog();
  private readonly assumedCodes = new Set<string>();

  constructor(readonly fileName: string) {
    super();
  }

  /** Where the reader is, as in `line 7`. */
  get place(): string {
    return `${this.unit} ${this.line}`;
  }

  error(message: string, line = this.line, Kind = InputError): InputError {
    return new Kind(printable(`${this.fileName}${line > 0 ? `, ${this.unit} ${line}` : ""}: ${message}`));
  }

  /** The file ends before `what` does. */
  cutShort(what: string): InputError {
    return this.error(`${what}, so the file seems cut short. Copy or export it again.`, this.line, CutShortError);
  }

  /** Only the first assumption with a code is kept, so that a reader may repeat one for each row. */
  override assume(code: string, text: string): void {
    if (!this.assumedCodes.has(code)) super.assume(code, text);
    this.assumedCodes.add(code);
  }

  /** Assumes one of several readings that the file leaves open. */
  guess(code: string, text: string): void {
    this.assume(code, text);
    this.guessQuietly(code, text);
  }

  /** A guess that has no plausible rival. It is in the reading, but gets no notice. */
  guessQuietly(code: string, text: string): void {
    this.guesses.push({ code, text: printable(text) });
  }

  override get reading(): Reading {
    const { reading } = new ReadingLog(super.reading, this.quiet.reading);
    const told = new Set([...reading.unread, ...reading.assumed].map(({ code }) => code));
    return { ...reading, assumed: [...reading.assumed, ...this.guesses.filter(({ code }) => !told.has(code))] };
  }

  /** Each starts with the file's name. */
  override get codedNotices(): ReadNotice[] {
    return super.codedNotices.map((notice) => this.named(notice));
  }

  get notices(): string[] {
    return this.codedNotices.map(({ text }) => text);
  }

  named<Kind extends Notice>(notice: Kind): Kind {
    return { ...notice, text: `${printable(this.fileName)}: ${notice.text}` };
  }
}
