import { join, resolve, sep } from "node:path";
import ts from "typescript";
import { type Member, supportedEntriesOf } from "../workspace.js";
import { exportsOf, isDeprecated } from "./declarations.js";

const printer = ts.createPrinter({ removeComments: true });

/** The sources whose declarations a package passes on as its own. */
const VOUCHES_FOR: Record<string, string[]> = {
  "@feedarc/graph-core": ["../runtime/src"],
  feedarc: ["../../packages/commands/src"],
};

const isPrivate = (node: ts.Node): boolean =>
  !ts.isConstructorDeclaration(node) &&
  ts.canHaveModifiers(node) &&
  (ts.getModifiers(node) ?? []).some(({ kind }) => kind === ts.SyntaxKind.PrivateKeyword);

function print(declaration: ts.Declaration): string {
  const node = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  return printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export )?(declare )?/, "")
    .replace(/^ +private (?!constructor).*\n/gm, "");
}

/** Each entry's names, then their declarations and those of the unexported types that they mention. */
export function describeApi(program: ts.Program, library: Member): string {
  const entries = supportedEntriesOf(library);
  const checker = program.getTypeChecker();
  const homes = ["src", ...(VOUCHES_FOR[library.name] ?? [])];
  const isOwn = (node: ts.Node) =>
    homes.some((home) => resolve(node.getSourceFile().fileName).startsWith(join(library.folder, home, sep)));
  const isTopLevel = (node: ts.Node) => ts.isVariableDeclaration(node) || (node.parent && ts.isSourceFile(node.parent));
  const found = new Set<ts.Declaration>();

  function collect(symbol: ts.Symbol | undefined): void {
    const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const declaration of target?.declarations ?? []) {
      if (isOwn(declaration) && isTopLevel(declaration)) found.add(declaration);
    }
  }
  function visit(node: ts.Node): void {
    if (ts.isIdentifier(node)) collect(checker.getSymbolAtLocation(node));
    else if (!isPrivate(node)) ts.forEachChild(node, visit);
  }

  const sections = entries.map(({ specifier, source }) => {
    const symbols = exportsOf(program, source);
    symbols.forEach(collect);
    const names = symbols
      .map((symbol) => `  ${symbol.name}${isDeprecated(checker, symbol) ? " (deprecated)" : ""}`)
      .sort();
    return [`${specifier} exports`, ...names].join("\n");
  });
  // The loop also meets the declarations that it adds.
  for (const declaration of found) visit(declaration);
  return `${[...sections, ...[...found].map(print).sort()].join("\n\n")}\n`;
}
