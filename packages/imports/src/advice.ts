// Turns the arcs to remove into cuts that a maintainer can act on, the most rewarding first.
import { type Graph, GraphBuilder, inputIndexOf, type ResultArc, strongComponents } from "@feedarc/graph-core";
import { arcAtInputIndex, keepArcs } from "@feedarc/graph-core/internal";
import { Budget } from "@feedarc/runtime";
import { countFreed } from "./freed.js";
import { safetyTest } from "./loading/crashes.js";
import type { LoadModel, Step } from "./loading/steps.js";
import { type Holder, type Import, importFacts, importsOfArc } from "./model.js";

export interface AdvisedImport extends Import {
  /** `cyclic`: imported directly, with all the other advice taken, that module would still lie on a cycle with this. */
  holders?: (Holder & { cyclic?: boolean })[];
  /** It is of a barrel, but to import the holders directly would bring a crash. So `barrel` is false. */
  directCrashes?: true;
}

/** All that joins two modules, or two groups of them. */
export interface Cut {
  source: string;
  target: string;
  /** The modules or groups that lie on no cycle once this cut alone is made. */
  frees: number;
  cycle: string[];
  imports: AdvisedImport[];
}

/** In steps: about two seconds. Advice that there was no time to test is not given. */
const MOST_SAFETY_WORK = 2e8;

const without = (graph: Graph, arcs: readonly ResultArc[]): Graph => {
  const indices = new Set(arcs.map(({ index }) => index));
  return keepArcs(graph, (arc) => !indices.has(inputIndexOf(graph, arc)));
};

/** Makes every cut, sends each barrel's importer to the holders, and marks those that are then on a cycle. */
function markCyclicHolders(kept: Graph, imports: AdvisedImport[]): void {
  const builder = new GraphBuilder();
  for (const id of kept.ids) builder.addNode(id);
  for (let arc = 0; arc < kept.arcCount; arc++) builder.addArcBetween(kept.sources[arc], kept.targets[arc]);
  const counts = ({ kind }: Holder): boolean => kind === "static" || importFacts(kept)?.counts === "all";
  for (const { file, holders = [] } of imports) {
    for (const { module } of holders.filter(counts)) builder.addArc(file, module);
  }
  const { componentOf } = strongComponents(builder.build());
  const componentOfId = (id: string): number => componentOf[builder.addNode(id)];
  for (const each of imports) {
    each.holders &&= each.holders.map((holder) => {
      return { ...holder, cyclic: counts(holder) && componentOfId(holder.module) === componentOfId(each.file) };
    });
  }
}

/** The model once the import goes straight to its holders. Undefined if the model cannot tell what they would give. */
function redirected(model: LoadModel, { file, imported, line, holders = [] }: AdvisedImport): LoadModel | undefined {
  const module = model.get(file);
  const ofBarrel = new Set(model.get(imported)?.steps.map((step) => step.type === "set" && step.slot));
  const readsBarrel = (step: Step): boolean => step.type === "read" && step.file === file && ofBarrel.has(step.slot);
  if (!module) return model;
  if (module.steps.some(readsBarrel) && holders.some(({ cyclic }) => cyclic)) return undefined;
  const steps = module.steps.flatMap((step): Step | Step[] => {
    if (step.type !== "load" || step.module !== imported || step.line !== line) return readsBarrel(step) ? [] : step;
    return holders.flatMap((holder) => (holder.kind === "static" ? { ...step, module: holder.module } : []));
  });
  return new Map(model).set(file, { ...module, steps });
}

/** Takes back each piece of advice on a barrel that brings a crash, by itself or after those before it. */
async function dropUnsafeAdvice(graph: Graph, imports: readonly AdvisedImport[], budget: Budget): Promise<void> {
  const advised = imports.filter(({ holders, kind }) => holders && kind === "static");
  const first: LoadModel = new Map(advised.length > 0 ? importFacts(graph)?.loading : []);
  if (first.size === 0) return;
  const isSafe = await safetyTest(first, budget);
  let model = first;
  for (const each of advised) {
    const [alone, together] = budget.spent ? [] : [redirected(first, each), redirected(model, each)];
    if (alone && together && (await isSafe(alone)) && (model === first || (await isSafe(together)))) model = together;
    else {
      each.barrel = false;
      delete each.holders;
      if (alone && !budget.spent) each.directCrashes = true;
    }
  }
}

/** `accepted` are arcs that count as removed already. */
export async function adviseCuts(
  graph: Graph,
  feedbackArcs: readonly (ResultArc & { cycle: string[] })[],
  accepted: readonly ResultArc[],
  budget = new Budget(),
): Promise<Cut[]> {
  if (feedbackArcs.length === 0) return [];
  const open = without(graph, accepted);
  const byEnds = new Map<string, { cut: Cut; arcs: number[] }>();
  for (const { index, source, target, cycle } of feedbackArcs) {
    const key = JSON.stringify([source, target]);
    const entry = byEnds.get(key) ?? { cut: { source, target, frees: 0, cycle, imports: [] }, arcs: [] };
    byEnds.set(key, entry);
    const arc = arcAtInputIndex(open, index);
    entry.arcs.push(arc);
    for (const each of importsOfArc(open, arc)) entry.cut.imports.push({ ...each });
  }
  const entries = [...byEnds.values()];
  const freed = countFreed(
    open,
    entries.map(({ arcs }) => arcs),
  );
  const cuts = entries.map(({ cut }, place) => ({ ...cut, frees: freed[place] }));
  cuts.sort((one, other) => other.frees - one.frees || one.imports.length - other.imports.length);
  const imports = cuts.flatMap((cut) => cut.imports);
  if (!graph.ungrouped) markCyclicHolders(without(open, feedbackArcs), imports);
  await dropUnsafeAdvice(graph, imports, budget.within({ maxWork: MOST_SAFETY_WORK }));
  return cuts;
}
