// The zip and the XML of a workbook (ECMA-376), and the parts that its sheets share.
import { InputError } from "@feedarc/graph-core";
import { unzipSync } from "fflate";
import { SaxesParser } from "saxes";
import { checkExpansion } from "../input/blocks.js";
import { startsWith } from "../input/encoding.js";
import type { Report } from "../input/report.js";
import { inMebibytes, LIMITS } from "../limits.js";

export type XmlAttributes = Record<string, string | undefined>;

/** Names come without their namespace prefix. `close` gets the text since the last tag that opened. */
export interface XmlVisitor {
  open?(name: string, attributes: XmlAttributes): void;
  close?(name: string, text: string): void;
}

export interface SheetPart {
  name: string;
  path: string;
  isHidden: boolean;
}

/** Excel writes a character that XML cannot hold as `_x000D_`. */
export const unescaped = (text: string): string =>
  text.includes("_x")
    ? text.replace(/_x([\dA-F]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
    : text;

const local = (name: string): string => name.slice(name.indexOf(":") + 1);

export class Workbook {
  /** The sheets of cells. Charts are left out. */
  readonly sheets: SheetPart[] = [];
  readonly strings: string[] = [];
  /** The number format of each cell style: its code, or the number of a built-in one. */
  readonly formats: (string | number)[] = [];
  countsFrom1904 = false;
  /** Set by programs that write formulas without working them out. */
  awaitsCalculation = false;

  constructor(
    private readonly zip: Uint8Array,
    private readonly report: Report,
  ) {
    this.checkSize();
    const main = this.relations("").find(({ type }) => type === "officeDocument")?.path ?? "xl/workbook.xml";
    const related = this.relations(main);
    this.visit(main, {
      open: (name, attributes) => {
        const isOn = (flag: string) => /^(1|true)$/.test(attributes[flag] ?? "");
        if (name === "workbookPr") this.countsFrom1904 ||= isOn("date1904");
        if (name === "calcPr") this.awaitsCalculation = isOn("fullCalcOnLoad");
        if (name !== "sheet") return;
        const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
        const path = related.find((each) => each.id === id && each.type === "worksheet")?.path;
        if (path)
          this.sheets.push({ name: attributes.name ?? "", path, isHidden: /hidden/i.test(attributes.state ?? "") });
      },
    });
    if (this.sheets.length === 0) throw this.damaged();
    this.readStrings(related.find(({ type }) => type === "sharedStrings")?.path ?? "xl/sharedStrings.xml");
    this.readFormats(related.find(({ type }) => type === "styles")?.path ?? "xl/styles.xml");
  }

  /** Returns whether there is such a part. */
  visit(path: string, { open, close }: XmlVisitor): boolean {
    const parser = new SaxesParser();
    let text = "";
    parser.on("opentag", ({ name, attributes }) => {
      text = "";
      open?.(local(name), attributes as XmlAttributes);
    });
    for (const event of ["text", "cdata"] as const) {
      parser.on(event, (piece) => {
        text += piece;
      });
    }
    parser.on("closetag", ({ name }) => close?.(local(name), text));
    try {
      const isWanted = (name: string) => name.replaceAll("\\", "/").toLowerCase() === path.toLowerCase();
      const [bytes] = Object.values(unzipSync(this.zip, { filter: ({ name }) => isWanted(name) }));
      if (bytes)
        parser.write(new TextDecoder(startsWith(bytes, 0xff, 0xfe) ? "utf-16le" : "utf-8").decode(bytes)).close();
      return bytes !== undefined;
    } catch (error) {
      throw error instanceof InputError ? error : this.damaged();
    }
  }

  damaged(): InputError {
    return this.report.error(
      "this zip file is not an .xlsx workbook, or is damaged or cut short. Unpack it, or save it again.",
      0,
    );
  }

  /** Goes by what the zip's directory says. The unpacker writes no more than that. */
  private checkSize(): void {
    let size = 0;
    const filter = ({ originalSize }: { originalSize: number }) => {
      size += originalSize;
      return false;
    };
    try {
      unzipSync(this.zip, { filter });
    } catch {
      throw this.damaged();
    }
    checkExpansion(this.zip.length, size, this.report);
    if (size <= LIMITS.documentBytes) return;
    throw this.report.error(
      `the workbook unpacks to more than ${inMebibytes(LIMITS.documentBytes)}. Save the sheet as CSV.`,
    );
  }

  private relations(part: string): { id?: string; type?: string; path: string }[] {
    const folder = part.slice(0, part.lastIndexOf("/") + 1);
    const found: { id?: string; type?: string; path: string }[] = [];
    this.visit(`${folder}_rels/${part.slice(folder.length)}.rels`, {
      open(name, { Id, Type, Target = "" }) {
        const path = Target.startsWith("/") ? Target.slice(1) : (folder + Target).replace(/[^/]+\/\.\.\//, "");
        if (name === "Relationship") found.push({ id: Id, type: Type?.split("/").pop(), path });
      },
    });
    return found;
  }

  private readStrings(path: string): void {
    let runs: string[] = [];
    this.visit(path, {
      close: (name, text) => {
        if (name === "t") runs.push(text);
        // A hint for the pronunciation is not part of the text.
        if (name === "rPh") runs.pop();
        if (name !== "si") return;
        this.strings.push(unescaped(runs.join("")));
        runs = [];
      },
    });
  }

  private readFormats(path: string): void {
    const codes = new Map<string | undefined, string | undefined>();
    let inCellStyles = false;
    this.visit(path, {
      open: (name, { numFmtId, formatCode }) => {
        if (name === "numFmt") codes.set(numFmtId, formatCode);
        if (name === "cellXfs") inCellStyles = true;
        if (name === "xf" && inCellStyles) this.formats.push(codes.get(numFmtId) ?? Number(numFmtId ?? 0));
      },
      close(name) {
        if (name === "cellXfs") inCellStyles = false;
      },
    });
  }
}
