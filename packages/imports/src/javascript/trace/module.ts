// A module's whole syntax tree, with the names at its top.
import type { Node, Program, Span } from "oxc-parser";
import type { Step } from "../../loading/steps.js";
import type { Crash } from "../../model.js";
import type { Module } from "../load.js";
import { isInterop } from "../scan/calls.js";
import { parseFile } from "../scan/parse.js";
import { rulesFor } from "../scan/scan.js";
import { declaredBy } from "../scan/scopes.js";
import { readSource } from "../scan/source.js";
import { boundNames, lineFinder, nameOf } from "../scan/tree.js";
import type { EmitRules } from "../scan/types.js";
import { newObject, Scope, type Value } from "./values.js";

/** The local name of `export default` with no name of its own. */
export const DEFAULT = "default";

/** What stands for a variable of a module in its steps. */
export const slotOf = ({ id }: Module, name: string): string => `${id}\0${name}`;

/** The declaration in an `export` statement, or else the statement. */
export const declarationOf = (statement: Node): Node =>
  ((statement.type === "ExportNamedDeclaration" || statement.type === "ExportDefaultDeclaration") &&
    statement.declaration) ||
  statement;

/** The values that a top-level statement declares. */
export function namesOf(statement: Node): string[] {
  const node = declarationOf(statement);
  if ((node as { declare?: boolean }).declare) return [];
  if (node.type === "TSModuleDeclaration" || node.type === "TSImportEqualsDeclaration") return boundNames(node.id);
  const names = declaredBy(node);
  const isValue = !/^TS(Interface|TypeAlias)Declaration$/.test(node.type);
  return names.length === 0 && statement.type === "ExportDefaultDeclaration" && isValue ? [DEFAULT] : names;
}

/** `require("a").b` and a compiler's wrapper around a `require` both come from the call. */
export function originOf(node: Node): Node {
  if (node.type === "MemberExpression") return originOf(node.object);
  if (node.type === "AwaitExpression") return originOf(node.argument);
  return isInterop(node) && node.arguments[0] ? originOf(node.arguments[0]) : node;
}

export class TracedModule {
  readonly program: Program;
  readonly text: string;
  readonly rules: EmitRules;
  readonly lineAt: (offset: number) => number;
  /** It has `import` or `export` statements, and is not CommonJS. */
  readonly hasExportSyntax: boolean;
  readonly scope: Scope = new Scope(this);
  /** By local name. `name` is `*` for the whole module. */
  readonly imports = new Map<string, { site: number; name: string }>();
  /** By local name: the sites of the calls that top-level variables take their values from. */
  readonly required = new Map<string, number>();
  /** From an exported name to the local one. */
  readonly locals = new Map<string, string>();
  /** What an early read of each top-level name does. Functions are hoisted, and are not here. */
  readonly effects = new Map<string, Crash["effect"]>();
  /** CommonJS's `module`. */
  readonly commonJs = newObject();
  /** Filled when the module is traced. */
  readonly stepsOf = new Map<Node, Step[]>();
  private readonly sitesByOffset = new Map<number, number[]>();
  private readonly perInstance: readonly Span[];

  constructor(readonly module: Module) {
    const source = readSource(module.job.path);
    this.program = parseFile(module.job, source, "code").result.program;
    this.text = source.text;
    this.rules = rulesFor(module.job, source);
    this.lineAt = lineFinder(source.text);
    this.perInstance = source.perInstance ?? [];
    for (const [site, { offset, isImplicit }] of module.sites.entries()) {
      if (!isImplicit) this.sitesByOffset.set(offset, [...(this.sitesByOffset.get(offset) ?? []), site]);
    }
    const { body } = this.program;
    this.hasExportSyntax = source.perInstance !== undefined || body.some(({ type }) => /^(Import|Export)/.test(type));
    for (const statement of body) this.declare(statement);
    if (source.perInstance) this.locals.set(DEFAULT, DEFAULT);
    // Svelte compiles a component to a function.
    if (source.perInstance && !module.id.endsWith(".svelte")) this.effects.set(DEFAULT, "throws");
  }

  /** Several sites share a place if it is a glob, or has a file for each platform. */
  sitesAt({ start, end }: Span): number[] {
    const sites = this.sitesByOffset.get(start) ?? [];
    return (this.module.sites[sites[0]]?.callLength ?? end - start) === end - start ? sites : [];
  }

  runsAtLoad({ start }: Node): boolean {
    return !this.perInstance.some((span) => span.start <= start && start < span.end);
  }

  get exportsValue(): Value {
    return this.commonJs.properties.get("exports");
  }

  private declare(statement: Node): void {
    const node = declarationOf(statement);
    const [site] = this.sitesAt(node);
    if (node.type === "ImportDeclaration") {
      for (const each of site === undefined ? [] : node.specifiers) {
        const whole = each.type === "ImportDefaultSpecifier" ? DEFAULT : "*";
        const name = each.type === "ImportSpecifier" ? (nameOf(each.imported) as string) : whole;
        this.imports.set(each.local.name, { site, name });
      }
      return;
    }
    if (node.type === "ExportNamedDeclaration" && !node.source) {
      for (const each of node.specifiers)
        this.locals.set(nameOf(each.exported) as string, nameOf(each.local) as string);
    }
    if (node.type === "TSImportEqualsDeclaration" && site !== undefined) this.required.set(node.id.name, site);
    for (const { id, init } of node.type === "VariableDeclaration" ? node.declarations : []) {
      const [called] = init ? this.sitesAt(originOf(init)) : [];
      if (called === undefined || this.module.sites[called].patterns) continue;
      for (const name of boundNames(id)) this.required.set(name, called);
    }
    const isHoisted = node.type === "FunctionDeclaration" || node.type === "TSDeclareFunction";
    const isVar = /^TS/.test(node.type) || (node.type === "VariableDeclaration" && node.kind === "var");
    for (const name of this.runsAtLoad(statement) ? namesOf(statement) : []) {
      if (!isHoisted && !this.scope.values.has(name)) this.effects.set(name, isVar ? "undefined" : "throws");
      this.scope.values.set(name, undefined);
      if (node !== statement) this.locals.set(statement.type === "ExportDefaultDeclaration" ? DEFAULT : name, name);
    }
  }
}
