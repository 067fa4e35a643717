// The dependencies that a package.json declares, each with its line.
import type { ImportKind } from "../model.js";

export interface Dependency {
  name: string;
  range: string;
  kind: ImportKind;
  line: number;
}

const KIND_OF_FIELD: Readonly<Record<string, ImportKind>> = {
  dependencies: "static",
  optionalDependencies: "optional",
  peerDependencies: "peer",
  devDependencies: "dev",
};

/** The lines of the keys of the objects that the top one holds, by `<outer key> <key>`. The text is valid JSON. */
function linesOfKeys(text: string): Map<string, number> {
  const lines = new Map<string, number>();
  let [line, depth, field, string, stringLine] = [1, 0, "", "", 1];
  for (const [token] of text.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|[{}:]|\r\n?|\n/g)) {
    if (token[0] === '"') [string, stringLine] = [token, line];
    else if (token === "{" || token === "}") depth += token === "{" ? 1 : -1;
    else if (token !== ":") line++;
    else if (depth === 1) field = JSON.parse(string);
    else if (depth === 2) lines.set(`${field} ${JSON.parse(string)}`, stringLine);
  }
  return lines;
}

export function dependenciesOf(manifest: Record<string, unknown>, text: string): Dependency[] {
  const lines = linesOfKeys(text);
  // As in npm, an optional dependency replaces a plain one of its name.
  const isReplaced = (name: string, kind: ImportKind): boolean =>
    kind === "static" && Object.hasOwn(Object(manifest.optionalDependencies), name);
  return Object.entries(KIND_OF_FIELD).flatMap(([field, kind]) =>
    Object.entries(Object(manifest[field])).flatMap(([name, range]) => {
      const line = lines.get(`${field} ${name}`);
      return line === undefined || isReplaced(name, kind) ? [] : { name, range: String(range), kind, line };
    }),
  );
}
