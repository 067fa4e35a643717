/** JSON.stringify leaves these raw, and a terminal would obey them. */
const RAW_CONTROLS = /[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;

/** Records to a piece: enough to make each write worth its cost, and far too few to reach the longest string. */
const RECORDS_AT_ONCE = 2048;

const escapeControls = (json: string): string =>
  json.replace(RAW_CONTROLS, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`);

export const compactJson = (value: unknown): string => escapeControls(JSON.stringify(value));

const isRecord = (value: unknown): value is object => typeof value === "object" && value !== null;
const isPlain = (value: unknown): boolean => isRecord(value) && !Array.isArray(value);
const isRecordList = (value: unknown): value is object[] => Array.isArray(value) && isRecord(value[0]);

/** Reads the records' strings in a loop whose cache misses overlap, as those of JSON.stringify would not. */
function fetchStrings(records: object[]): number {
  let length = 0;
  for (const record of records as Record<string, unknown>[]) {
    for (const name in record) if (typeof record[name] === "string") length += record[name].length;
  }
  return length;
}

/** One call of JSON.stringify is far quicker than one for each record, and serves unless a record holds "},{" itself. */
function linesOf(records: object[], separator: string): string {
  fetchStrings(records);
  const text = JSON.stringify(records).slice(1, -1);
  const lines = text.replaceAll("},{", `}${separator}{`);
  const isRight =
    lines.length - text.length === (records.length - 1) * (separator.length - 1) && records.every(isPlain);
  return isRight ? lines : records.map((record) => JSON.stringify(record)).join(separator);
}

function* layOut(value: unknown, indent: string): Generator<string> {
  const inner = `${indent}  `;
  if (isRecordList(value)) {
    for (let start = 0; start < value.length; start += RECORDS_AT_ONCE) {
      yield escapeControls(
        `${start === 0 ? "[" : ","}\n${inner}${linesOf(value.slice(start, start + RECORDS_AT_ONCE), `,\n${inner}`)}`,
      );
    }
    yield `\n${indent}]`;
  } else if (isRecord(value) && !Array.isArray(value) && (indent === "" || Object.values(value).some(isRecordList))) {
    yield "{";
    const fields = Object.entries(value).filter(([, field]) => field !== undefined);
    for (const [place, [name, field]] of fields.entries()) {
      yield `${place === 0 ? "" : ","}\n${inner}${compactJson(name)}: `;
      yield* layOut(field, inner);
    }
    yield `\n${indent}}`;
  } else {
    yield compactJson(value);
  }
}

/** `formatJson` piece by piece, for a value whose text may be longer than a string can be. */
export function* jsonPieces(value: unknown): Generator<string> {
  yield* layOut(value, "");
  yield "\n";
}

/** JSON with one line for each field and for each record of a list, so that it suits grep and diff. */
export const formatJson = (value: unknown): string => [...jsonPieces(value)].join("");
