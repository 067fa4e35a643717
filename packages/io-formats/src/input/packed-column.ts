import { type Attribute, attributeAt } from "@feedarc/graph-core";
import { toBytes } from "./encoding.js";

/** Gathers a table's column as UTF-8, end to end, without making a string of any cell. Items come in increasing order. */
export class PackedColumn {
  private text = new Uint8Array(1 << 8);
  private ends = new Uint32Array(1 << 6);
  private count = 0;
  private length = 0;

  constructor(readonly name: string) {}

  setBytes(item: number, bytes: Uint8Array, start: number, end: number): void {
    if (item !== this.count || item >= this.ends.length) this.skipTo(item);
    if (this.length + end - start > this.text.length) {
      const larger = new Uint8Array(Math.min(2 * (this.length + end - start), 2 ** 32 - 1));
      larger.set(this.text);
      this.text = larger;
    }
    const { text } = this;
    let { length } = this;
    for (let at = start; at < end; at++) text[length++] = bytes[at];
    this.length = length;
    this.ends[this.count++] = length;
  }

  setText(item: number, text: string): void {
    const bytes = toBytes(text);
    this.setBytes(item, bytes, 0, bytes.length);
  }

  /** The arrays are not trimmed by a copy: the room that was never written takes no memory. */
  build(itemCount: number): Attribute {
    this.skipTo(itemCount);
    return { name: this.name, text: this.text.subarray(0, this.length), ends: this.ends.subarray(0, itemCount) };
  }

  /** Gives no value to the items before `item` that have none yet, and makes room for it. */
  private skipTo(item: number): void {
    if (item >= this.ends.length) {
      const larger = new Uint32Array(2 * item);
      larger.set(this.ends);
      this.ends = larger;
    }
    this.ends.fill(this.length, this.count, item);
    this.count = item;
  }
}

/** The attribute whose item `i` has the value of the given one's item `from[i]`. */
export function rearranged(attribute: Attribute, from: readonly number[]): Attribute {
  const { name } = attribute;
  if ("values" in attribute) return { name, values: from.map((item) => attributeAt(attribute, item)) };
  const { text, ends } = attribute;
  const column = new PackedColumn(name);
  for (const [item, old] of from.entries()) column.setBytes(item, text, old > 0 ? ends[old - 1] : 0, ends[old]);
  return column.build(from.length);
}
