export * from "./deprecated.js";
export { READ_FORMATS, type ReadFormat, WRITE_FORMATS, type WriteFormat, writeFormatOf } from "./formats.js";
export type { ParseOptions, ReadOptions, ReadResult } from "./options.js";
export { parseGraph } from "./parse.js";
export { type Cell, formatCsv } from "./write/csv.js";
export { formatGraph } from "./write/format.js";
export type { WriteOptions } from "./write/view.js";
