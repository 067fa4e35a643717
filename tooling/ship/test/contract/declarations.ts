import { join } from "node:path";
import ts from "typescript";
import { apps, libraries, root, supportedEntriesOf } from "../workspace.js";

/** The packages that a program can import. */
export const importable = [...libraries, ...apps].filter((member) => supportedEntriesOf(member).length > 0);
/** The app passes this entry of a private package on. Only a file that is named here gets its declarations. */
const COMMANDS = {
  specifier: "@feedarc/commands/library",
  source: join(root.folder, "packages/commands/src/library.ts"),
};
const entries = [...importable.flatMap(supportedEntriesOf), COMMANDS];

const USER_OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  customConditions: ["@feedarc/source"],
  paths: Object.fromEntries(entries.map(({ specifier, source }) => [specifier, [source]])),
  types: [],
};

/** A strict program, without Node's types, of every supported entry's declarations and of these files of a user's. */
export function declarationsWith(userFiles: Map<string, string>): ts.Program {
  const roots = entries.map(({ source }) => source);
  const sources = ts.createProgram(roots, {
    ...USER_OPTIONS,
    declaration: true,
    emitDeclarationOnly: true,
    noCheck: true,
    resolveJsonModule: true,
  });
  function declarationOf(file: ts.SourceFile): string {
    let declaration = "";
    sources.emit(file, (_, text) => {
      declaration = text;
    });
    return declaration;
  }

  const host = ts.createCompilerHost(USER_OPTIONS, true);
  const { getSourceFile } = host;
  host.getSourceFile = (name, version) => {
    const source = sources.getSourceFile(name);
    if (source?.isDeclarationFile) return source;
    const text = userFiles.get(name) ?? (source && declarationOf(source));
    return text === undefined ? getSourceFile(name, version) : ts.createSourceFile(name, text, version, true);
  };
  return ts.createProgram([...roots, ...userFiles.keys()], USER_OPTIONS, host);
}

export function exportsOf(program: ts.Program, file: string): ts.Symbol[] {
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file);
  const module = source && checker.getSymbolAtLocation(source);
  if (!module) throw new Error(`${file} is not a module.`);
  return checker.getExportsOfModule(module);
}

export function isDeprecated(checker: ts.TypeChecker, symbol: ts.Symbol): boolean {
  const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return target.getJsDocTags(checker).some(({ name }) => name === "deprecated");
}

/** The compiler's errors in a file, each with the line that it concerns. */
export function errorsIn(program: ts.Program, file: string): string[] {
  const source = program.getSourceFile(file) as ts.SourceFile;
  const lines = source.text.split("\n");
  return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
    ({ start = 0, messageText }) =>
      `${lines[source.getLineAndCharacterOfPosition(start).line]}\n${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
  );
}
