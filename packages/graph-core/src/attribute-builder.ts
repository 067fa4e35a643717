import type { Attribute, AttributeValue } from "./attributes.js";

/** Gathers the attributes of nodes or of arcs. Names keep the order in which they first appear. */
export class AttributeBuilder {
  private readonly columns = new Map<string, (AttributeValue | undefined)[]>();

  /** A list or an object is kept as its JSON. Null is no value, and a later value replaces an earlier one. */
  set(item: number, name: string, value: unknown): void {
    if (value === undefined || value === null || typeof value === "function") return;
    let values = this.columns.get(name);
    if (!values) {
      values = [];
      this.columns.set(name, values);
    }
    const isPlain = typeof value === "string" || typeof value === "number" || typeof value === "boolean";
    values[item] = isPlain ? value : typeof value === "object" ? JSON.stringify(value) : String(value);
  }

  setAll(item: number, attributes: Iterable<readonly [name: string, value: unknown]>): void {
    for (const [name, value] of attributes) this.set(item, name, value);
  }

  build(): Attribute[] | undefined {
    return this.columns.size > 0 ? Array.from(this.columns, ([name, values]) => ({ name, values })) : undefined;
  }
}
