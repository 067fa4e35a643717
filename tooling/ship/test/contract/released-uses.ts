// Turns a release's declarations into code that uses each of them, and that compiles only while they still hold.
// As in a user's program, the names that a declaration mentions stand for today's types.
import ts from "typescript";
import type { ReleasedLibrary } from "./releases.js";

/** What users build and pass in must accept all that it did. Any other object must still offer all that it did. */
const PASSED_IN = /(Options|Settings)$/;
const ALSO_PASSED_IN =
  /^(Axis|Beliefs|Certificate|Chart\w+|Digraph|Graph|Graph\w+Graph|LineChart|Model|Node\w+Graph|Ordering|ResultArc|ResultNode|ScarcityData|Series|SolveResult|T\w+(Curve|Point))$/;

function parse(text: string) {
  const [statement] = ts.createSourceFile("", text, ts.ScriptTarget.Latest).statements;
  const node = ts.isVariableStatement(statement) ? statement.declarationList.declarations[0] : statement;
  const { name, typeParameters = [] } = node as ts.InterfaceDeclaration;
  return { text, statement, name: name.text, isGeneric: typeParameters.length > 0 };
}

function usesOf({ text, statement, name, isGeneric }: ReturnType<typeof parse>, id: number, value: string): string[] {
  const old = `${name}_released${id}`;
  const declaration = `declare ${text.replace(new RegExp(`\\b${name}\\b`), old)}`;
  const [was, is] = [old, name].map((type) => (isGeneric ? `${type}<string>` : type));
  const fits = (from: string, to: string) => `((value: ${from}): ${to} => value);`;
  const keepsFields = fits(`keyof ${was}`, `keyof ${is}`);

  if (ts.isTypeAliasDeclaration(statement)) return [declaration, fits(was, is)];
  if (ts.isInterfaceDeclaration(statement)) {
    if (PASSED_IN.test(name)) return [declaration, keepsFields, fits(was, is)];
    return [declaration, keepsFields, fits(is, was), ALSO_PASSED_IN.test(name) ? fits(was, is) : ""];
  }
  // A list of choices may grow.
  if (/^const \w+: (readonly \[|NamesOf<)/.test(text))
    return [declaration, fits(`(typeof ${old})[number]`, `(typeof ${value})[number]`)];
  return [declaration, fits(`typeof ${value}`, `typeof ${old}`)];
}

export function releasedUses(library: ReleasedLibrary, all: ReleasedLibrary[]): string {
  const declarations = library.declarations.map(parse);
  const own = [...library.entries];
  const isExported = (name: string) => own.some(([, names]) => names.includes(name));
  const unexported = declarations.filter(({ name }) => !isExported(name));

  const homes = new Map<string, string>();
  for (const [specifier, names] of [...own, ...all.flatMap(({ entries }) => [...entries])]) {
    for (const name of names) if (!homes.has(name)) homes.set(name, specifier);
  }
  for (const { name } of unexported) homes.delete(name);

  /** Where two entries declare one name, the declaration that takes threads is that of /node. */
  function exportedValue({ name, text }: (typeof declarations)[number]): string {
    const exporters = own.flatMap(([, names], entry) => (names.includes(name) ? [entry] : []));
    return `entry${text.includes("ThreadOptions") ? exporters.at(-1) : exporters[0]}.${name}`;
  }
  const text = library.declarations.join("\n");
  const mentioned = [...homes].filter(([name]) => new RegExp(`\\b${name}\\b`).test(text));

  return [
    ...mentioned.map(([name, specifier]) => `import { ${name} } from "${specifier}";`),
    ...own.flatMap(([specifier, names], entry) => [
      `import * as entry${entry} from "${specifier}";`,
      ...names.map((name) => `export { ${name} as ${name}_${entry} } from "${specifier}";`),
    ]),
    ...unexported.map((each) => `declare ${each.text}`),
    ...declarations.filter(({ name }) => isExported(name)).flatMap((each, id) => usesOf(each, id, exportedValue(each))),
  ].join("\n");
}
