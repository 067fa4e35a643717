import { readFileSync } from "node:fs";
import { InputError } from "@feedarc/graph-core";
import { type Document, isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from "yaml";

export type KeyPath = readonly (string | number)[];

const SHOWN_PROBLEMS = 20;

/** A job file as data, which collects problems together with their lines and keys. JSON is YAML too. */
export class JobSource {
  readonly data: unknown;
  private readonly document: Document;
  private readonly lines = new LineCounter();
  private readonly problems = new Set<string>();

  constructor(private readonly path: string) {
    try {
      const text = readFileSync(path, "utf8");
      this.document = parseDocument(text, { lineCounter: this.lines, prettyErrors: false, merge: true });
      if (this.document.errors.length === 0) this.data = this.document.toJS({ maxAliasCount: 10_000 });
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      throw new InputError(
        `Cannot read ${path}: ${code === "ENOENT" ? "there is no such file. Check the path." : message}`,
      );
    }
    const [error] = this.document.errors;
    if (error) throw new InputError(`${path}, line ${this.lines.linePos(error.pos[0]).line}: ${error.message}.`);
  }

  /** The text of a value as it was typed, so that the id 007 is not read as 7. */
  textAt(keys: KeyPath): string | undefined {
    const { node } = this.find(keys);
    return isScalar(node) ? node.source : undefined;
  }

  complain(keys: KeyPath, problem: string): void {
    const key = keys.map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`)).join("");
    const { line } = this.lines.linePos(this.find(keys).offset);
    this.problems.add(`${this.path}, line ${line || 1}: ${key && `${key.slice(1)}: `}${problem}`);
  }

  throwProblems(): void {
    if (this.problems.size === 0) return;
    const more = this.problems.size > SHOWN_PROBLEMS ? [`and ${this.problems.size - SHOWN_PROBLEMS} more`] : [];
    throw new InputError([...[...this.problems].slice(0, SHOWN_PROBLEMS), ...more].join("\n"));
  }

  private find(keys: KeyPath): { node: unknown; offset: number } {
    let node: unknown = this.document.contents;
    let offset = 0;
    for (const key of keys) {
      if (isAlias(node)) node = node.resolve(this.document);
      const pair = isMap(node) ? node.items.find((item) => String(item.key) === key) : undefined;
      node = isSeq(node) ? node.items[Number(key)] : pair?.value;
      const place = pair?.key ?? node;
      if (isNode(place)) offset = place.range?.[0] ?? offset;
    }
    return { node, offset };
  }
}
