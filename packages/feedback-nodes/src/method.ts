// How a run's budget is shared between search, bounds and proofs.
import { arcsIn, eachInTurn, type Lane, openParts, type Part } from "@feedarc/runtime/lanes";
import { isInReach } from "./bound/reach.js";
import { solveTinyNodes, TINY_NODES } from "./bound/tiny.js";
import type { NodeAnswer, NodeGraph } from "./node-graph.js";
import { workOfSweeps } from "./search/anneal.js";
import type { NODE_TASKS } from "./tasks.js";

export type NodePart = Part<NodeAnswer, NodeGraph>;
type NodeLane = Lane<NodeAnswer, typeof NODE_TASKS.kinds>;

/** Nominal seconds over all parts, for the first answers and for the first bounds. */
const FIRST_SEARCH = 0.08;
const FIRST_BOUNDS = 0.04;
/** The sweeps of a first search: at least so many, and at most so many for each node. */
const FEWEST_FIRST_SWEEPS = 30;
const MOST_FIRST_SWEEPS_PER_NODE = 10;
/** One run gains little from more sweeps than this for each node. What is left goes to further runs. */
const LONG_RUN = { sweepsPerNode: 150, afresh: false };
/** Some graphs have traps that only a fresh start escapes, so one lane makes shorter runs. */
const SHORT_RUN = { sweepsPerNode: 15, afresh: true };
/** Larger pieces are beyond the linear program. */
const MOST_PROVING_ARCS = 200_000;
/** The shares of one lane's budget for packing and for proofs. A proof that stays out of reach hands most of it back. */
const PACKING_SHARE = 0.06;
const PROOF_SHARE = 0.75;
/** The share for a first pass over many pieces. What it does not finish is done again. */
const QUICK_PROOFS_SHARE = 0.25;
/** Beyond this gap even the linear program adds nothing to a packing. */
const HOPELESS_GAP_SHARE = 0.12;

export async function searchAndProve(lane: NodeLane, parts: readonly NodePart[]): Promise<void> {
  await firstAnswers(lane, parts);
  if (lane.left === 0 || openParts(lane, parts).length === 0) return;
  const prover = async (own: NodeLane): Promise<void> => {
    await boundAndProve(own, parts);
    await search(own, parts, SHORT_RUN);
  };
  const searchers = Array.from({ length: Math.max(1, lane.width - 1) }, () => ({
    turn: 1,
    work: (own: NodeLane) => search(own, parts, LONG_RUN),
  }));
  // A lone thread gains more from one long search than from two short ones.
  const alone = lane.width === 1;
  await lane.fork([{ turn: 0.5, work: alone ? (own) => boundAndProve(own, parts) : prover }, ...searchers]);
}

async function firstAnswers(lane: NodeLane, parts: readonly NodePart[]): Promise<void> {
  const { budget } = lane;
  const totalArcs = arcsIn(parts);
  for (const part of parts) {
    if (part.graph.nodeCount > TINY_NODES || lane.budget.spent) continue;
    const best = solveTinyNodes(part.graph);
    lane.report(part, { best, bound: { value: best.cost, kind: "enumeration" } });
    if (budget.due) await budget.proceed();
  }
  for (const part of openParts(lane, parts)) {
    const { graph } = part;
    const fair = (FIRST_SEARCH * graph.arcCount) / totalArcs;
    const most = workOfSweeps(graph, MOST_FIRST_SWEEPS_PER_NODE * graph.nodeCount);
    await anneal(lane, part, Math.max(workOfSweeps(graph, FEWEST_FIRST_SWEEPS), Math.min(fair, most)), Infinity);
  }
  for (const part of openParts(lane, parts)) {
    const fair = (FIRST_BOUNDS * part.graph.arcCount) / totalArcs;
    await bound(lane, part, "pack", Infinity, Math.max(fair, workOfSweeps(part.graph, FEWEST_FIRST_SWEEPS)));
  }
}

async function anneal(lane: NodeLane, part: NodePart, work: number, seconds: number, afresh = false): Promise<void> {
  const { best } = afresh ? part.first : lane.standingOf(part);
  const input = { graph: part.graph, seed: lane.nextSeed(), start: best.removed };
  await lane.run(part, "anneal", () => ({ ...input, limit: lane.take(seconds, work) }));
}

async function bound(
  lane: NodeLane,
  part: NodePart,
  kind: "pack" | "prove",
  seconds: number,
  work?: number,
): Promise<void> {
  const seed = lane.nextSeed();
  const plan = () => ({
    graph: part.graph,
    seed,
    start: lane.standingOf(part).best,
    known: lane.standingOf(part).bound,
    limit: lane.take(seconds, work),
  });
  await lane.run(part, kind, plan, { background: true });
}

const search = (
  lane: NodeLane,
  parts: readonly NodePart[],
  { sweepsPerNode, afresh }: typeof LONG_RUN,
): Promise<void> =>
  eachInTurn(lane, openParts(lane, parts), async (own, part) => {
    const work = workOfSweeps(part.graph, sweepsPerNode * part.graph.nodeCount);
    while (own.mayImprove(part)) await anneal(own, part, work, own.left, afresh);
  });

async function boundAndProve(lane: NodeLane, parts: readonly NodePart[]): Promise<void> {
  const isLikely = (part: NodePart): boolean => isInReach(lane.standingOf(part).best, lane.standingOf(part).bound);
  const inTurn = (share: number, chosen: (part: NodePart) => boolean, kind: "pack" | "prove"): Promise<void> => {
    const open = openParts(lane, parts).filter(chosen);
    if (open.length === 0) return Promise.resolve();
    return eachInTurn(lane.portion(share), open, (own, part) => bound(own, part, kind, own.left));
  };
  const fits = (part: NodePart): boolean => part.graph.arcCount <= MOST_PROVING_ARCS;

  await inTurn(PACKING_SHARE, (part) => !isLikely(part) || !fits(part), "pack");
  const isWorthTrying = (part: NodePart): boolean => {
    const { best, bound: value } = lane.standingOf(part);
    return fits(part) && (isLikely(part) || 1 - value / best.cost <= HOPELESS_GAP_SHARE);
  };
  // Most of many pieces are quick to prove, and then the few hard ones share what is left.
  if (openParts(lane, parts).filter(isWorthTrying).length > 1) await inTurn(QUICK_PROOFS_SHARE, isWorthTrying, "prove");
  await inTurn(PROOF_SHARE, isWorthTrying, "prove");
}
