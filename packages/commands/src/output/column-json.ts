// A long list of records as JSON, straight from columns of numbers. It is several times quicker than making objects.
import { Workspace } from "@feedarc/runtime/kernels";
import code from "../../assembly/records.wasm";
import { compactJson } from "./json-text.js";

type Values = readonly (string | number)[];

/** A field of every record: one number, a whole number from 0 up for each record, or for each a place in `values`. */
export type Column = number | Int32Array | { values: Values; places: Int32Array };

const PIECE_BYTES = 1 << 18;
/** Far too few to reach the longest string. */
const VALUES_AT_ONCE = 8192;
const SPAN_BYTES = 8;
const MOST_DIGITS = 10;

/** Holds a workspace until it is closed. Lists that share their `values` have them spelled once. */
export class ColumnSpeller {
  private readonly workspace = Workspace.take();
  private readonly kernel = this.workspace.open(code);
  private readonly tables = new Map<Values, { spans: number; longest: number }>();

  close(): void {
    this.workspace.giveBack();
  }

  /** The records, each after the `separator` but for the first. */
  *spell(count: number, columns: Record<string, Column>, separator: string): Generator<Uint8Array> {
    const { kernel } = this;
    const { wasm } = kernel;
    const { fields, longest } = kernel.guarded(() => this.fieldsOf(columns, separator));
    const piece = wasm.take(PIECE_BYTES + longest + 16, 1) >>> 0;
    const table = kernel.copyInts(Int32Array.from(fields.flat()));
    for (let record = 0, skipped = separator.length; record < count; skipped = 0) {
      record = wasm.spellRecords(table, fields.length, record, count, piece, PIECE_BYTES);
      yield kernel.view(Uint8Array, piece, wasm.written.value).slice(skipped);
    }
  }

  /** The words of each `Field` of the kernel, and the most bytes that a record can take. */
  private fieldsOf(columns: Record<string, Column>, separator: string): { fields: number[][]; longest: number } {
    const fields: number[][] = [];
    let longest = 0;
    let fixed = `${separator}{`;
    const add = (places: number, spans: number, mostBytes: number): void => {
      const [start, length] = this.copyText(fixed);
      fields.push([start, length, places, spans]);
      longest += length + mostBytes;
      fixed = "";
    };
    for (const [place, [name, column]] of Object.entries(columns).entries()) {
      fixed += `${place === 0 ? "" : ","}${compactJson(name)}:`;
      if (typeof column === "number") fixed += compactJson(column);
      else if (column instanceof Int32Array) add(this.kernel.copyInts(column), 0, MOST_DIGITS);
      else {
        const table = this.tableOf(column.values);
        add(this.kernel.copyInts(column.places), table.spans, table.longest);
      }
    }
    fixed += "}";
    add(0, 0, 0);
    return { fields, longest };
  }

  private tableOf(values: Values): { spans: number; longest: number } {
    const known = this.tables.get(values);
    if (known) return known;
    const { wasm } = this.kernel;
    const table = { spans: wasm.take(values.length, SPAN_BYTES), longest: 0 };
    for (let first = 0; first < values.length; first += VALUES_AT_ONCE) {
      const json = this.copyText(compactJson(values.slice(first, first + VALUES_AT_ONCE)));
      table.longest = Math.max(table.longest, wasm.findItems(...json, table.spans + SPAN_BYTES * first));
    }
    this.tables.set(values, table);
    return table;
  }

  private copyText(text: string): [address: number, length: number] {
    const length = Buffer.byteLength(text);
    const address = this.kernel.wasm.take(length, 1);
    const { buffer, byteOffset } = this.kernel.view(Uint8Array, address, length);
    Buffer.from(buffer, byteOffset, length).write(text);
    return [address, length];
  }
}
