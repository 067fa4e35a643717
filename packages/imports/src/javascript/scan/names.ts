// Gives each import the names that it takes, and says which of them the compiler needs as values.
import type { Program } from "oxc-parser";
import { membersOf } from "./mentions.js";
import { type Parsed, parseFile } from "./parse.js";
import type { ModuleRecord } from "./record.js";
import { mayHaveTypeKey, typeKeysOf } from "./type-keys.js";
import type { EmitRules, ScanJob } from "./types.js";
import { COPIED, findUses, rootOf, type Uses } from "./uses.js";

/** `import A = B.C` uses `B` if `A` is used or exported. */
function usesThroughAliases(program: Program, text: string, record: ModuleRecord, rules: EmitRules): Uses {
  const aliases = program.body.flatMap((statement) => {
    const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    if (node?.type !== "TSImportEqualsDeclaration") return [];
    return [{ alias: node.id.name, source: rootOf(node.moduleReference), isExported: node !== statement }];
  });
  const locals = [...record.bindings].flatMap(([local, { isType }]) => (isType ? [] : local));
  const names = new Set([...locals, ...aliases.map(({ alias }) => alias)]);
  const uses = findUses(program, text, names, rules);
  for (const { alias, source, isExported } of aliases.reverse()) {
    const [root, member] = source;
    if (root === undefined || !(isExported || uses.has(alias) || record.exports.has(alias))) continue;
    uses.set(root, (uses.get(root) ?? new Set<string>()).add(member));
  }
  return uses;
}

function addTypeKeys(job: ScanJob, { text, language }: Parsed, { bindings }: ModuleRecord, uses: Uses): void {
  const isUnused = (name: string): boolean => bindings.get(name)?.isType === false && !uses.has(name);
  if (![...bindings.keys()].some(isUnused) || !mayHaveTypeKey(text, isUnused)) return;
  for (const name of typeKeysOf(parseFile(job, { text, language }, "types").result.program))
    if (isUnused(name)) uses.set(name, new Set(["*"]));
}

function applyUses(
  record: ModuleRecord,
  uses: Uses,
  rules: EmitRules,
  mentioned: (local: string) => string[] | undefined,
): void {
  for (const [local, { site, name, isType }] of record.bindings) {
    const { names, needs } = record.sites[site];
    const members = uses.get(local);
    const used =
      name === "*" && members && !members.has("*") && !members.has(COPIED) && !record.passedOn.has(local)
        ? [...members]
        : [name];
    for (const each of (name === "*" && mentioned(local)) || used) names.push(each);
    if (isType) continue;
    const isCopied = members?.size === 1 && members.has(COPIED);
    for (const each of members ? used : [])
      needs?.push({ name: each, enumCounts: rules.keepsEnumUses ?? false, isCopied });
    if (record.passedOn.has(local)) needs?.push({ name, enumCounts: rules.keepsEnumExports ?? false });
  }
}

export function readNames(job: ScanJob, parsed: Parsed, record: ModuleRecord): void {
  const { text, result } = parsed;
  const { rules } = job;
  const keepsAll = rules.keeps === "statements";
  const uses: Uses = keepsAll ? new Map() : usesThroughAliases(result.program, text, record, rules);
  if (!keepsAll) addTypeKeys(job, parsed, record, uses);
  applyUses(record, uses, rules, (local) => (keepsAll || job.countsTypes ? membersOf(text, local) : undefined));
}
