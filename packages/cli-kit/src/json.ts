/** JSON.stringify leaves these raw, and a terminal would obey them. */
const RAW_CONTROLS = /[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;

const escapeControls = (json: string): string =>
  json.replace(RAW_CONTROLS, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`);

export const compactJson = (value: unknown): string => escapeControls(JSON.stringify(value));

const isRecord = (value: unknown): value is object => typeof value === "object" && value !== null;
const isRecordList = (value: unknown): value is object[] => Array.isArray(value) && isRecord(value[0]);

function layOut(value: unknown, indent: string): string {
  const inner = `${indent}  `;
  if (isRecordList(value)) {
    return `[\n${inner}${value.map((item) => JSON.stringify(item)).join(`,\n${inner}`)}\n${indent}]`;
  }
  if (!isRecord(value) || Array.isArray(value) || (indent !== "" && !Object.values(value).some(isRecordList))) {
    return JSON.stringify(value);
  }
  const fields = Object.entries(value)
    .filter(([, field]) => field !== undefined)
    .map(([name, field]) => `${inner}${JSON.stringify(name)}: ${layOut(field, inner)}`);
  return `{\n${fields.join(",\n")}\n${indent}}`;
}

/** JSON with one line for each field and for each record of a list, so that it suits grep and diff. */
export const formatJson = (value: unknown): string => `${escapeControls(layOut(value, ""))}\n`;
