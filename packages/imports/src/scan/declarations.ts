// The `import` and `export` statements of a module.
import type { ExportNamedDeclaration, ImportDeclaration, Node, Program } from "oxc-parser";
import type { ModuleRecord } from "./record.js";
import { declaredBy } from "./scopes.js";
import { nameOf } from "./tree.js";
import type { EmitRules, Meaning } from "./types.js";

/** A namespace is a value only if it holds one. */
function meaningOf(node: Node): Meaning {
  if (node.type === "TSInterfaceDeclaration" || node.type === "TSTypeAliasDeclaration") return "type";
  if (node.type === "TSEnumDeclaration" && node.const) return "const-enum";
  if (node.type === "ExportNamedDeclaration" && node.declaration) return meaningOf(node.declaration);
  if (node.type !== "TSModuleDeclaration" || !node.body) return "value";
  return node.body.body.map(meaningOf).reduce(stronger, "type");
}

const stronger = (one: Meaning | undefined, other: Meaning): Meaning =>
  one === undefined || one === "type" || other === "value" ? other : one;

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

function readImport(node: ImportDeclaration, record: ModuleRecord, rules: EmitRules, text: string): void {
  const isType = node.importKind === "type";
  const site = record.add(node.source.value, node.start, isType ? "type" : "static");
  let namesAValue = false;
  for (const each of node.specifiers) {
    const isNamed = each.type === "ImportSpecifier";
    const name = isNamed ? nameOf(each.imported) : each.type === "ImportDefaultSpecifier" ? "default" : "*";
    const binding = { site, name: name as string, isType: isType || (isNamed && each.importKind === "type") };
    record.bindings.set(each.local.name, binding);
    if (name === "default") record.sites[site].defaultAs = each.local.name;
    namesAValue ||= !binding.isType;
  }
  const isBare = node.specifiers.length === 0 && !text.slice(node.start, node.source.start).includes("{");
  const stays = isBare || rules.keeps === "statements" || (rules.keeps === "values" && namesAValue);
  if (!stays) record.sites[site].needs = [];
}

function readReexport(node: ExportNamedDeclaration, specifier: string, record: ModuleRecord, rules: EmitRules): void {
  const site = record.add(specifier, node.start, node.exportKind === "type" ? "type" : "static", { reexport: true });
  const details = record.sites[site];
  if (rules.keeps !== "statements") details.needs = [];
  for (const each of node.specifiers) {
    const name = nameOf(each.local) as string;
    const isType = node.exportKind === "type" || each.exportKind === "type";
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
    if (binding && !isType) record.passedOn.add(local);
  }

  for (const node of program.body) {
    if (node.type === "ExportAllDeclaration") {
      const isType = node.exportKind === "type";
      const details = { names: ["*"], reexport: true };
      const site = record.add(node.source.value, node.start, isType ? "type" : "static", details);
      if (node.exported) record.exports.set(nameOf(node.exported) as string, { site, name: "*", isType });
      else record.stars.push(site);
    } else if (node.type === "ExportDefaultDeclaration") {
      if (node.declaration.type === "Identifier") exportLocal("default", node.declaration.name);
      else record.exports.set("default", meaningOf(node.declaration));
    } else if (node.type === "ExportNamedDeclaration" && node.source) {
      readReexport(node, node.source.value, record, rules);
    } else if (node.type === "ExportNamedDeclaration") {
      const { declaration } = node;
      if (declaration?.type === "TSImportEqualsDeclaration" && "expression" in declaration.moduleReference) {
        const details = { isRequire: true, names: ["*"], reexport: true };
        record.add(declaration.moduleReference.expression.value, node.start, "static", details);
      }
      for (const name of namesOf(declaration)) record.exports.set(name, meanings.get(name) ?? "value");
      for (const { exported, local, exportKind } of node.specifiers) {
        exportLocal(
          nameOf(exported) as string,
          nameOf(local) as string,
          [node.exportKind, exportKind].includes("type"),
        );
      }
    }
  }
}
