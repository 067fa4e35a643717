export { type ParseOptions, READ_FORMATS, type ReadFormat, type ReadOptions, type ReadResult } from "./options.js";
export { parseGraph } from "./parse.js";
export { printable } from "./printable.js";
export { type Cell, formatCsv } from "./write/csv.js";
export { formatGraph, WRITE_FORMATS, type WriteFormat, writeFormatOf } from "./write/format.js";
export type { WriteOptions } from "./write/view.js";
