// The cycle that each cut arc closes.
import {
  type ArcMask,
  arcsOf,
  type Graph,
  InputError,
  labelOf,
  PathFinder,
  pairArcs,
  type ResultArc,
} from "@feedarc/graph-core";
import { describeArc } from "@feedarc/graph-core/internal";
import { counted, formatNumber } from "@feedarc/graph-core/internal-text";
import type { Context } from "@feedarc/runtime";
import { type Steps, within } from "./stepwise.js";

export interface ExplainedArc extends ResultArc {
  /**
   * The ids along a shortest cycle that the arc closes with kept arcs: source, target and so on, each once.
   * Empty if the explanations were cut short before this arc, or if a pin is what cuts it.
   */
  cycle: string[];
  /** The same nodes by their display names, where the graph has such names. */
  cycleLabels?: string[];
  /** The arc enters a node of `first`, or leaves one of `last`. */
  pinned?: true;
}

export interface Explanations {
  feedbackArcs: ExplainedArc[];
  /** How many of them have no cycle, because the explanations were cut short. Absent if none. */
  unexplained?: number;
}

const STEPS_PER_ARC = 30;
/** The cycles of n arcs can hold n² nodes between them, more than any memory. */
const MOST_LISTED_NODES = 1e7;

export const nameArc = ({ ids, sources, targets }: Graph, arc: number): string =>
  `${ids[sources[arc]]} -> ${ids[targets[arc]]}`;

/** `without`, and every arc that repeats one outside it. */
function withRepeats(without: ArcMask, first: Int32Array): ArcMask {
  const seen = new Uint8Array(without.length);
  return without.map((gone, arc) => {
    if (gone || seen[first[arc]]) return 1;
    seen[first[arc]] = 1;
    return 0;
  });
}

/** Gives each of `explained` its cycle in turn. Returns whether there was room for them all. */
function* findCycles(graph: Graph, arcs: Int32Array, without: ArcMask, explained: ExplainedArc[]): Steps<boolean> {
  const { first } = pairArcs(graph);
  const paths = new PathFinder(graph, withRepeats(without, first));
  /** By the first arc of each pair of nodes: the place of one that is explained. */
  const placeOfPair = new Int32Array(graph.arcCount).fill(-1);
  for (let place = 0, listedNodes = 0; place < arcs.length; place++) {
    if (listedNodes > MOST_LISTED_NODES) return false;
    const [arc, entry, scanned] = [arcs[place], explained[place], paths.work];
    if (entry.pinned) continue;
    if (placeOfPair[first[arc]] >= 0) {
      const { cycle, cycleLabels } = explained[placeOfPair[first[arc]]];
      entry.cycle = cycle.slice();
      if (cycleLabels) entry.cycleLabels = cycleLabels.slice();
    } else {
      const nodes = paths.shortestCycleThrough(arc)?.map((step) => graph.sources[step]);
      if (!nodes) {
        throw new InputError(`The result cuts ${nameArc(graph, arc)}, which closes no cycle. Solve this graph again.`);
      }
      entry.cycle = nodes.map((node) => graph.ids[node]);
      if (graph.labels) entry.cycleLabels = nodes.map((node) => labelOf(graph, node));
      placeOfPair[first[arc]] = place;
    }
    listedNodes += entry.cycle.length;
    yield STEPS_PER_ARC + 2 * entry.cycle.length + paths.work - scanned;
  }
  return true;
}

/** Each of `arcs` with a shortest cycle whose other arcs all lie outside `without`. The `pinned` ones need none. */
export async function explainArcs(
  graph: Graph,
  { arcs, without, pinned }: { arcs: ArcMask; without: ArcMask; pinned?: ArcMask },
  { budget, notify }: Context,
): Promise<Explanations> {
  const list = arcsOf(arcs);
  if (list.length === 0) return { feedbackArcs: [] };
  const feedbackArcs = Array.from(list, (arc) => {
    const entry = describeArc(graph, arc) as ExplainedArc;
    entry.cycle = [];
    if (pinned?.[arc]) entry.pinned = true;
    return entry;
  });
  const hadRoom = await within(budget, findCycles(graph, list, without, feedbackArcs));
  const unexplained = feedbackArcs.filter(({ cycle, pinned }) => cycle.length === 0 && !pinned).length;
  if (unexplained === 0) return { feedbackArcs };
  const cause =
    hadRoom === false ? `the others' cycles fill ${formatNumber(MOST_LISTED_NODES)} places` : "the run ended first";
  const text = `No cycle is given for ${formatNumber(unexplained)} of the ${counted(list.length, "arc")}, since ${cause}. The list of arcs is complete.`;
  notify({ code: "cut-short", text });
  return { feedbackArcs, unexplained };
}
