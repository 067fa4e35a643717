// The steps of all modules, kept few: only what can decide a crash is unfolded, and only slots that are read are set.
import { tanglesOf } from "../components.js";
import type { LoadModel, Step } from "../loading/steps.js";
import { loadedBy, type Run } from "./load-steps.js";
import type { Module } from "./modules.js";
import type { Names } from "./names.js";

/** A read can fail only on a cycle with the module that sets its slot. `steps` are by module. */
function withoutIdleSlots(steps: readonly Step[][], ids: readonly string[]): Step[][] {
  const numbers = new Map(ids.map((id, number) => [id, number]));
  const loads = steps.map((own) =>
    own.flatMap((step) => (step.type === "load" ? (numbers.get(step.module) ?? []) : [])),
  );
  const kept = steps.map((own): Step[] => own.filter(({ type }) => type === "load"));
  for (const tangle of tanglesOf(loads)) {
    const read = new Set<string>();
    const copies = new Map<string, string[]>();
    for (const step of tangle.flatMap((module) => steps[module])) {
      if (step.type === "read") read.add(step.slot);
      if (step.type !== "set") continue;
      const sources = copies.get(step.slot) ?? [];
      copies.set(step.slot, step.copyOf === undefined ? sources : [...sources, step.copyOf]);
    }
    for (const slot of read) for (const source of copies.get(slot) ?? []) read.add(source);
    const matters = (step: Step): boolean => !("slot" in step) || (read.has(step.slot) && copies.has(step.slot));
    for (const module of tangle) kept[module] = steps[module].filter(matters);
  }
  return kept;
}

/** A cycle may run through `__init__.py` files, and through imports in functions. */
export function loadModelOf(names: Names, runOf: (module: Module) => Run): LoadModel {
  const modules = [...names.modules.all.values()];
  const numbers = new Map(modules.map((module, number) => [module, number]));
  const loads = modules.map((module) =>
    module.clauses
      .filter(({ kind }) => kind !== "type")
      .flatMap((clause) => loadedBy(names, module, clause).map((target) => ({ target, clause }))),
  );
  const tangled = new Set(tanglesOf(loads.map((own) => own.map(({ target }) => numbers.get(target) as number))).flat());
  const steps = modules.map((module, number): Step[] => {
    // Off the cycles, a function that is called at load may still decide where one is entered.
    const mayCall = tangled.size > 0 && loads[number].some(({ clause }) => module.mentionsAgain(clause.owner));
    if (tangled.has(number) || mayCall) return runOf(module).steps;
    const lines = new Map<string, number>();
    for (const { target, clause } of loads[number]) {
      if (clause.atLoad && !lines.has(target.id)) lines.set(target.id, clause.line);
    }
    return Array.from(lines, ([id, line]) => ({ type: "load", module: id, line }));
  });
  return new Map(
    withoutIdleSlots(
      steps,
      modules.map(({ id }) => id),
    ).map((own, number) => {
      const { id, path } = modules[number];
      const parents = names.resolver.packagesAround(path).flatMap((file) => names.modules.at(file)?.id ?? []);
      const later = loads[number].flatMap(({ target, clause }) => (clause.atLoad ? [] : target.id));
      return [id, { steps: own, parents, later: [...new Set(later)] }];
    }),
  );
}
