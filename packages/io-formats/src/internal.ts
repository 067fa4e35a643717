// Plumbing that feedarc's own packages share. It is not for users, and may change in any release.

export { isNumber, parseNumber } from "./input/numbers.js";
export { counted, shown } from "./printable.js";
export { plainName } from "./table/column-names.js";
export { parseTable, type Table, type TableData, type TableOptions } from "./table/records.js";
