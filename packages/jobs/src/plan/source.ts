import { readFileSync } from "node:fs";
import { InputError } from "@feedarc/graph-core";
import { type Document, isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit } from "yaml";

export type KeyPath = readonly (string | number)[];

const SHOWN_PROBLEMS = 20;

/** YAML allows UTF-16, which Windows PowerShell's `>` writes. Without a byte order mark, its zeros give it away. */
function decode(bytes: Buffer): string {
  const [first, second] = bytes;
  const isBigEndian = (first === 0xfe && second === 0xff) || first === 0;
  const isLittleEndian = (first === 0xff && second === 0xfe) || second === 0;
  return new TextDecoder(isBigEndian ? "utf-16be" : isLittleEndian ? "utf-16le" : "utf-8").decode(bytes);
}

/** Where the text is not YAML, with advice for the slips that paths invite. */
function syntaxErrorOf(document: Document): { offset: number; message: string } | undefined {
  const [error] = document.errors;
  if (error) {
    const advice = error.code === "BAD_DQ_ESCAPE" ? " Put a path with backslashes in single quotes." : "";
    return { offset: error.pos[0], message: `${error.message}.${advice}` };
  }
  let found: ReturnType<typeof syntaxErrorOf>;
  visit(document, {
    Alias(_, alias) {
      if (alias.resolve(document)) return undefined;
      const message = `*${alias.source} refers to no anchor. If it is a pattern, put it in quotes: "*${alias.source}".`;
      found = { offset: alias.range?.[0] ?? 0, message };
      return visit.BREAK;
    },
  });
  return found;
}

/** A job file as data, which collects problems together with their lines and keys. JSON is YAML too. */
export class JobSource {
  readonly data: unknown;
  private readonly document: Document;
  private readonly lines = new LineCounter();
  private readonly problems = new Set<string>();

  constructor(private readonly path: string) {
    let fault: ReturnType<typeof syntaxErrorOf>;
    try {
      const text = decode(readFileSync(path));
      this.document = parseDocument(text, { lineCounter: this.lines, prettyErrors: false, merge: true });
      fault = syntaxErrorOf(this.document);
      if (!fault) this.data = this.document.toJS({ maxAliasCount: 10_000 });
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      throw new InputError(
        `Cannot read ${path}: ${code === "ENOENT" ? "there is no such file. Check the path." : message}`,
      );
    }
    if (fault) throw new InputError(`${path}, line ${this.lines.linePos(fault.offset).line}: ${fault.message}`);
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
