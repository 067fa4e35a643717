// Declares what an AssemblyScript file exports, so that TypeScript checks each call of a kernel.
import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import ts from "typescript";

/** Addresses and all kinds of number cross as numbers. @type {(type: ts.TypeNode | undefined) => string} */
const typeOf = (type) => ({ bool: "boolean", void: "void" })[type?.getText() ?? ""] ?? "number";

/** @type {(file: string) => Map<string, string>} the declaration of each export, by its name */
function exportsOf(file) {
  const source = ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true);
  const found = new Map();
  for (const statement of source.statements) {
    if (ts.isExportDeclaration(statement) && statement.moduleSpecifier) {
      const offered = exportsOf(join(dirname(file), `${statement.moduleSpecifier.getText().slice(1, -1)}.ts`));
      const { exportClause } = statement;
      const listed = exportClause && ts.isNamedExports(exportClause) ? exportClause.elements : undefined;
      for (const name of listed?.map(({ name }) => name.text) ?? offered.keys()) found.set(name, offered.get(name));
    } else if (!statement.getText().startsWith("export")) continue;
    if (ts.isFunctionDeclaration(statement)) {
      const parameters = statement.parameters.map(({ name, type }) => `${name.getText()}: ${typeOf(type)}`);
      const result = typeOf(statement.type) === "void" ? "void" : "number";
      found.set(statement.name?.text, `(${parameters.join(", ")}): ${result}`);
    } else if (ts.isVariableStatement(statement)) {
      for (const { name } of statement.declarationList.declarations) found.set(name.getText(), ": { value: number }");
    }
  }
  return found;
}

/** @type {(file: string) => string} the text of `x.wasm.d.ts` for `x.ts` */
export const kernelTypes = (file) => `// Made from ${basename(file)} by \`npm test -- kernel-types -u\`.
export interface Exports {
${Array.from(exportsOf(file), ([name, declaration]) => `  ${name}${declaration};\n`).join("")}}

declare const code: Uint8Array<ArrayBuffer> & { readonly exports?: Exports };
export default code;
`;
