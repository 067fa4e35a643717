/** JSON.stringify leaves these raw, and a terminal would obey them. */
const RAW_CONTROLS = /[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;

export const escapeControls = (json: string): string =>
  json.replace(RAW_CONTROLS, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`);

export const compactJson = (value: unknown): string => escapeControls(JSON.stringify(value));
