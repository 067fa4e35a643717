// A module's top-level declarations, and what each needs: other declarations, and imports.
import type { Node } from "oxc-parser";
import { isComponentFile } from "../scan/source.js";
import { boundNames, forEachChild, keyOf, nameOf } from "../scan/tree.js";
import { findUses } from "../scan/uses.js";
import { DEFAULT, declarationOf, namesOf, originOf, type TracedModule } from "../trace/module.js";

/** What can only move as one: a statement's names, with their overloads and the statements that add to them. */
export interface Declaration {
  names: string[];
  statements: Node[];
  /** The declarations that must move with it. */
  needs: Set<Declaration>;
  /** The imports that it uses. */
  sites: Set<number>;
  isMovable: boolean;
}

export interface Declarations {
  byExport: Map<string, Declaration>;
  /** All the code. A statement that declares nothing is a declaration that has no names, and stays. */
  all: Declaration[];
}

/** The `a` of `a.b.c`. */
const rootNameOf = (node: Node | undefined): string | undefined =>
  node?.type === "MemberExpression" ? rootNameOf(node.object) : node?.type === "Identifier" ? node.name : undefined;

/** The name that a statement adds to, as `a.displayName = "a"` and `Object.freeze(a)` do. */
function nameAddedToBy(statement: Node): string | undefined {
  const node = statement.type === "ExpressionStatement" ? statement.expression : undefined;
  if (node?.type === "AssignmentExpression") return rootNameOf(node.left);
  if (node?.type !== "CallExpression" || node.callee.type !== "MemberExpression") return undefined;
  return nameOf(node.callee.object) === "Object" ? rootNameOf(node.arguments[0]) : undefined;
}

/** What `exports.a = value` and `module.exports = { a: value }` export. */
function commonJsExportsOf(statement: Node): [name: string, value: Node][] | undefined {
  const node = statement.type === "ExpressionStatement" ? statement.expression : undefined;
  if (node?.type !== "AssignmentExpression" || node.left.type !== "MemberExpression") return undefined;
  const isWhole = (each: Node): boolean =>
    each.type === "MemberExpression" && nameOf(each.object) === "module" && keyOf(each) === "exports";
  const key = keyOf(node.left);
  if (key !== undefined && (nameOf(node.left.object) === "exports" || isWhole(node.left.object)))
    return [[key, node.right]];
  if (!isWhole(node.left) || node.right.type !== "ObjectExpression") return undefined;
  const entries = node.right.properties.map(
    (each) =>
      each.type === "Property" &&
      each.value.type === "Identifier" &&
      keyOf(each) !== undefined &&
      ([keyOf(each), each.value] as [string, Node]),
  );
  return entries.every((entry) => entry !== false) ? entries : undefined;
}

/** An imported name cannot be assigned to, so a variable and those that assign to it stay together. */
function assignedIn(statement: Node, variables: ReadonlySet<string>): string[] {
  const names: string[] = [];
  function visit(node: Node): void {
    if (node.type === "AssignmentExpression" || node.type === "ForOfStatement" || node.type === "ForInStatement")
      names.push(...boundNames(node.left));
    if (node.type === "UpdateExpression") names.push(...boundNames(node.argument));
    forEachChild(node, visit);
  }
  if (variables.size > 0) visit(statement);
  return names.filter((name) => variables.has(name));
}

export function declarationsOf(traced: TracedModule): Declarations {
  const { program, text, rules, module, imports, required } = traced;
  const all: Declaration[] = [];
  const byName = new Map<string, Declaration>();
  const locals = new Map(traced.locals);
  const variables = new Set<string>();
  const ownExports = new Map<string, Declaration>();
  function add(statement: Node, names: string[], owner?: Declaration): Declaration {
    const declaration = owner ?? {
      names: [],
      statements: [],
      needs: new Set(),
      sites: new Set(),
      isMovable: names.length > 0,
    };
    if (!owner) all.push(declaration);
    declaration.statements.push(statement);
    declaration.names.push(...names.filter((name) => !declaration.names.includes(name)));
    return declaration;
  }

  for (const statement of isComponentFile(module.id) ? [] : program.body) {
    const node = declarationOf(statement);
    const names = namesOf(statement);
    const exported = traced.hasExportSyntax ? undefined : commonJsExportsOf(statement);
    if (
      /^(Import|Export|TSInterface|TSTypeAlias)/.test(node.type) ||
      (names.length > 0 && names.every((name) => required.has(name)))
    )
      continue;
    if (node.type === "Identifier") locals.set(DEFAULT, node.name);
    else if (exported?.every(([, value]) => value.type === "Identifier"))
      for (const [name, value] of exported) locals.set(name, nameOf(value) as string);
    else if (exported) ownExports.set(exported[0][0], add(statement, [exported[0][0]], ownExports.get(exported[0][0])));
    else {
      const declaration = add(statement, names, byName.get(names[0] ?? nameAddedToBy(statement)));
      for (const name of names) byName.set(name, declaration);
      if (names[0] === DEFAULT || names.some((name) => required.has(name))) declaration.isMovable = false;
      if (node.type === "VariableDeclaration" && node.kind !== "const") for (const name of names) variables.add(name);
    }
  }

  const ofModule = traced.hasExportSyntax ? [] : ["module", "exports", "__filename"];
  const known = new Set([...byName.keys(), ...imports.keys(), ...required.keys(), ...ofModule]);
  const calls = [...module.sites.entries()].filter(([, site]) => site.callLength !== undefined || site.patterns);
  for (const declaration of all) {
    for (const statement of declaration.statements) {
      const [[, value] = []] = (!traced.hasExportSyntax && commonJsExportsOf(statement)) || [];
      const code = value ?? statement;
      // What is only passed on has a file of its own already.
      if (value && traced.sitesAt(originOf(value)).length > 0) declaration.isMovable = false;
      for (const name of findUses(code, text, known, rules).keys()) {
        const site = imports.get(name)?.site ?? required.get(name);
        const needed = byName.get(name);
        if (site !== undefined) declaration.sites.add(site);
        if (needed) declaration.needs.add(needed);
        // Code that runs for its effect may be what makes the declaration ready for use.
        if (needed && declaration.names.length === 0) needed.isMovable = false;
        if (ofModule.includes(name) && !needed) declaration.isMovable = false;
      }
      for (const name of assignedIn(code, variables)) byName.get(name)?.needs.add(declaration);
      for (const [site, { offset }] of calls)
        if (statement.start <= offset && offset < statement.end) declaration.sites.add(site);
    }
  }
  const byExport = new Map(ownExports);
  for (const [name, local] of locals) if (byName.has(local)) byExport.set(name, byName.get(local) as Declaration);
  return { byExport, all };
}

/** The declarations with all that they need, or undefined if one of those cannot move. */
export function closureOf(start: Iterable<Declaration>): Set<Declaration> | undefined {
  const closure = new Set(start);
  for (const { needs, isMovable } of closure) {
    if (!isMovable) return undefined;
    for (const needed of needs) closure.add(needed);
  }
  return closure;
}
