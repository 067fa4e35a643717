// Reads the imports of a tree's Python. No Python is needed, and none of the code is run.
import { counted } from "@feedarc/graph-core/internal-text";
import type { Notice } from "@feedarc/runtime";
import type { Sources, Tree } from "../language.js";
import { Linker } from "./link.js";
import { loadModelOf } from "./load-model.js";
import { Run } from "./load-steps.js";
import { type Module, Modules } from "./modules.js";
import { Names } from "./names.js";
import { loadParser } from "./parser.js";
import { Resolver } from "./resolve.js";
import { markUse } from "./uses.js";

/** What the budget is charged for a file. */
const STEPS_PER_FILE = 100_000;
const INSTALLED_SHOWN = 5;

function assumedOf(installed: ReadonlyMap<string, number>): Notice[] {
  if (installed.size === 0) return [];
  const names = [...installed].sort(([, one], [, other]) => other - one).map(([name]) => name);
  const shown = names.slice(0, INSTALLED_SHOWN).join(", ") + (names.length > INSTALLED_SHOWN ? ", ..." : "");
  const text = `Python imports ${counted(names.length, "package")} from outside the project (${shown}); --alias <name>=<path> brings one in.`;
  return [{ code: "installed-packages", text }];
}

export async function readPython(tree: Tree): Promise<Sources> {
  const { budget } = tree.context;
  const modules = new Modules(tree, await loadParser());
  for (const module of modules.all.values()) {
    budget.spend(STEPS_PER_FILE);
    if (!budget.due || (await budget.proceed())) module.scan();
    else module.problem = { type: "unparsed", cause: "skipped", file: module.id, line: 1, message: "was not read" };
  }
  const scanned = new Map(Array.from(modules.all.values(), ({ path, clauses }) => [path, clauses]));
  const names = new Names(modules, new Resolver(tree, scanned));
  const linker = new Linker(tree, names);
  // The loop also meets the modules that linking finds outside the folder.
  for (const module of modules.all.values()) linker.link(module);
  linker.finish();

  const runs = new Map<Module, Run>();
  const runOf = (module: Module): Run =>
    runs.get(module) ?? (runs.set(module, new Run(names, module)).get(module) as Run);
  const all = [...modules.all.values()];
  return {
    modules: all.map(({ id, path }) => ({ id, packageName: names.resolver.packageOf(path) })),
    imports: linker.linked.map((linked) => linked.import),
    leftOut: linker.leftOut,
    problems: [...all.flatMap(({ problem }) => problem ?? []), ...linker.problems],
    assumed: assumedOf(linker.installed),
    async markUses(tangles) {
      const tangleOf = new Map(tangles.flatMap((ids, tangle) => ids.map((id) => [id, tangle])));
      for (const { import: each, module, imported, clauses } of linker.linked) {
        const isOnCycle = tangleOf.has(each.file) && tangleOf.get(each.file) === tangleOf.get(each.imported);
        if (each.kind !== "static" || !isOnCycle) continue;
        if (budget.due && !(await budget.proceed())) return;
        markUse(each, clauses, module, imported, names, runOf(module));
      }
    },
    loadModel: () => loadModelOf(names, runOf),
  };
}
