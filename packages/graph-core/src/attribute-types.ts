export type AttributeValue = string | number | boolean;

/** One attribute of all nodes or of all arcs. It is plain data, in one of two forms: read it with `attributeAt`. */
export type Attribute =
  /** `isText` marks values from a table, where a number is text like any other. */
  | { readonly name: string; readonly values: readonly (AttributeValue | undefined)[]; readonly isText?: boolean }
  /** A table's column, packed: item `i` is the UTF-8 from `ends[i - 1]` to `ends[i]`. An empty cell is no value. */
  | { readonly name: string; readonly text: Uint8Array; readonly ends: Uint32Array };
