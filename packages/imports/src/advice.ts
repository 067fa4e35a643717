// Turns the arcs to remove into cuts that a maintainer can act on, the most rewarding first.
import { type Graph, GraphBuilder, inputIndexOf, type ResultArc, strongComponents } from "@feedarc/graph-core";
import { arcAtInputIndex, keepArcs } from "@feedarc/graph-core/internal";
import { countFreed } from "./freed.js";
import { type Holder, type Import, importFacts, importsOfArc } from "./model.js";

export interface AdvisedImport extends Import {
  /** `cyclic`: imported directly, with all the other advice taken, that module would still lie on a cycle with this. */
  holders?: (Holder & { cyclic?: boolean })[];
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

/** `accepted` are arcs that count as removed already. */
export function adviseCuts(
  graph: Graph,
  feedbackArcs: readonly (ResultArc & { cycle: string[] })[],
  accepted: readonly ResultArc[],
): Cut[] {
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
  const imports = cuts.flatMap((cut) => cut.imports);
  if (!graph.ungrouped) markCyclicHolders(without(open, feedbackArcs), imports);
  return cuts.sort((one, other) => other.frees - one.frees || one.imports.length - other.imports.length);
}
