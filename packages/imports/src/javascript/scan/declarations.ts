// The `import` and `export` statements of a module.
import type {
  ExportAllDeclaration,
  ExportNamedDeclaration,
  ExportSpecifier,
  ImportDeclaration,
  ImportSpecifier,
  Node,
  Program,
} from "oxc-parser";
import type { ModuleRecord } from "./record.js";
import { declaredBy } from "./scopes.js";
import { nameOf } from "./tree.js";
import type { EmitRules, Meaning } from "./types.js";

const TYPE_STATEMENT = /^(?:import|export)(?:\s|\/\*.*?\*\/)+type\b/;

/** A namespace is a value only if it holds one. */
function meaningOf(node: Node): Meaning {
  if (node.type === "TSInterfaceDeclaration" || node.type === "TSTypeAliasDeclaration") return "type";
  if (node.type === "TSEnumDeclaration") return node.const ? "const-enum" : "enum";
  if (node.type === "ExportNamedDeclaration" && node.declaration) return meaningOf(node.declaration);
  if (node.type !== "TSModuleDeclaration" || !node.body) return "value";
  const held = node.body.body.map(meaningOf).reduce(stronger, "type");
  return held === "enum" ? "value" : held;
}

const stronger = (one: Meaning | undefined, other: Meaning): Meaning =>
  one === undefined || one === "type" || other === "value" || other === "enum" ? other : one;

function namesOf(node: Node | null): string[] {
  const name = node && "id" in node ? nameOf(node.id) : undefined;
  return name === undefined ? declaredBy(node) : [name];
}

function localMeanings(program: Program): Map<string, Meaning> {
  const meanings = new Map<string, Meaning>();
  for (const statement of program.body) {
    const node = "declaration" in statement ? statement.declaration : statement;
    if (!node) continue;
    for (const name of namesOf(node)) meanings.set(name, stronger(meanings.get(name), meaningOf(node)));
  }
  return meanings;
}

// A tree without its types says nothing of the word `type`, so these two look at the text.

/** Whether a statement begins with `import type` or `export type`, before its first name or its source. */
function isTypeStatement(
  text: string,
  node: ImportDeclaration | ExportNamedDeclaration | ExportAllDeclaration,
): boolean {
  const first = node.type === "ExportAllDeclaration" ? undefined : node.specifiers[0];
  return TYPE_STATEMENT.test(text.slice(node.start, (first ?? node.source ?? node).start));
}

const isTypeSpecifier = (node: ImportSpecifier | ExportSpecifier): boolean =>
  node.start < (node.type === "ImportSpecifier" ? node.imported : node.local).start;

function readImport(node: ImportDeclaration, record: ModuleRecord, rules: EmitRules, text: string): void {
  const isType = isTypeStatement(text, node);
  const site = record.add(node.source.value, node.start, isType ? "type" : "static");
  let namesAValue = false;
  for (const each of node.specifiers) {
    const isNamed = each.type === "ImportSpecifier";
    const name = isNamed ? nameOf(each.imported) : each.type === "ImportDefaultSpecifier" ? "default" : "*";
    const binding = { site, name: name as string, isType: isType || (isNamed && isTypeSpecifier(each)) };
    record.bindings.set(each.local.name, binding);
    if (name === "default") record.sites[site].defaultAs = each.local.name;
    namesAValue ||= !binding.isType;
  }
  const isBare = node.specifiers.length === 0 && !text.slice(node.start, node.source.start).includes("{");
  const stays = isBare || rules.keeps === "statements" || (rules.keeps === "values" && namesAValue);
  if (!stays) record.sites[site].needs = [];
}

function readReexport(node: ExportNamedDeclaration, record: ModuleRecord, rules: EmitRules, text: string): void {
  const kind = isTypeStatement(text, node) ? "type" : "static";
  const site = record.add(node.source?.value as string, node.start, kind, { reexport: true });
  const details = record.sites[site];
  if (rules.keeps !== "statements") details.needs = [];
  for (const each of node.specifiers) {
    const name = nameOf(each.local) as string;
    const isType = kind === "type" || isTypeSpecifier(each);
    details.names.push(name);
    record.exports.set(nameOf(each.exported) as string, { site, name, isType });
    if (!isType) details.needs?.push({ name, enumCounts: rules.keepsEnumExports ?? false });
  }
}

export function readDeclarations(program: Program, text: string, record: ModuleRecord, rules: EmitRules): void {
  for (const node of program.body) {
    if (node.type === "ImportDeclaration") readImport(node, record, rules, text);
    if (node.type !== "TSImportEqualsDeclaration" || node.moduleReference.type !== "TSExternalModuleReference")
      continue;
    const isType = node.importKind === "type";
    const details = { isRequire: true, needs: rules.keeps === "statements" ? undefined : [] };
    const site = record.add(node.moduleReference.expression.value, node.start, isType ? "type" : "static", details);
    record.bindings.set(node.id.name, { site, name: "*", isType });
  }

  const meanings = localMeanings(program);
  function exportLocal(exported: string, local: string, isType = false): void {
    const binding = record.bindings.get(local);
    if (binding) record.exports.set(exported, { ...binding, isType: isType || binding.isType });
    else record.exports.set(exported, isType ? "type" : (meanings.get(local) ?? "value"));
    if (binding) record.sites[binding.site].reexport = true;
    if (binding && !isType) record.passedOn.add(local);
  }

  for (const node of program.body) {
    if (node.type === "ExportAllDeclaration") {
      const isType = isTypeStatement(text, node);
      const details = { names: ["*"], reexport: true };
      const site = record.add(node.source.value, node.start, isType ? "type" : "static", details);
      if (node.exported) record.exports.set(nameOf(node.exported) as string, { site, name: "*", isType });
      else record.stars.push(site);
    } else if (node.type === "ExportDefaultDeclaration") {
      if (node.declaration.type === "Identifier") exportLocal("default", node.declaration.name);
      else record.exports.set("default", meaningOf(node.declaration));
    } else if (node.type === "ExportNamedDeclaration" && node.source) {
      readReexport(node, record, rules, text);
    } else if (node.type === "ExportNamedDeclaration") {
      const { declaration } = node;
      if (declaration?.type === "TSImportEqualsDeclaration" && "expression" in declaration.moduleReference) {
        const details = { isRequire: true, names: ["*"], reexport: true };
        record.add(declaration.moduleReference.expression.value, node.start, "static", details);
      }
      for (const name of namesOf(declaration)) record.exports.set(name, meanings.get(name) ?? "value");
      for (const each of node.specifiers) {
        const isType = isTypeStatement(text, node) || isTypeSpecifier(each);
        exportLocal(nameOf(each.exported) as string, nameOf(each.local) as string, isType);
      }
    }
  }
}
