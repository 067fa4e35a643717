import { InputError } from "@feedarc/graph-core";
import { printable } from "../printable.js";

/** Words the errors and notices about one file. */
export class Report {
  /** The line that is being read, or 0 when a message is about the whole file. */
  line = 0;
  /** What a line is called: a sheet has rows. */
  unit = "line";
  /** The choices among columns or keys that the file left open, each with the flags that would settle it. */
  readonly guesses: string[] = [];
  private readonly byTopic = new Map<string, string>();

  constructor(readonly fileName: string) {}

  error(message: string, line = this.line): InputError {
    return new InputError(printable(`${this.fileName}${line > 0 ? `, ${this.unit} ${line}` : ""}: ${message}`));
  }

  /** The file ends before `what` does. */
  cutShort(what: string): InputError {
    return this.error(`${what}, so the file seems cut short. Copy or export it again.`);
  }

  /** Only the first notice on a topic is kept. */
  notice(message: string, topic = message): void {
    if (!this.byTopic.has(topic)) this.byTopic.set(topic, printable(`${this.fileName}: ${message}`));
  }

  /** Records a choice among columns or keys. Add a notice too where another reading was plausible. */
  guess(message: string): void {
    this.guesses.push(printable(`${this.fileName}: ${message}`));
  }

  get notices(): string[] {
    return [...this.byTopic.values()];
  }
}
