// The whole curve in time m log k, for m arcs and k removals. Run backward, the removals add arcs, and components only
// merge. One component search at the middle of a span of time tells in which half each arc's two ends are joined, so
// an arc takes part in one search at each level of halving.

import { identityOrder, strongComponents } from "@feedarc/graph-core";
import type { Budget } from "@feedarc/runtime";
import { Clusters } from "./clusters.js";
import type { ArcForm } from "./network.js";

export interface Trace {
  /** The size of the largest strongly connected component after each number of removals, from 0 to all. */
  readonly curve: Int32Array;
  /** 1 for each arc that is on no cycle when its turn comes. */
  readonly needless: Uint8Array;
}

const STEPS_PER_ARC = 15;
const STEPS_PER_LOOK = 200_000;

function swap(list: Int32Array, one: number, other: number): void {
  const item = list[one];
  list[one] = list[other];
  list[other] = item;
}

export function traceOf(graph: ArcForm, order: Int32Array): Trace {
  const tracing = beginTrace(graph, order);
  while (tracing.step() > 0);
  return tracing.trace();
}

/** Undefined if the budget ends first. */
export async function traceWithin(graph: ArcForm, order: Int32Array, whole: Budget): Promise<Trace | undefined> {
  const budget = whole.within({ stepsPerLook: STEPS_PER_LOOK });
  const tracing = beginTrace(graph, order);
  for (let steps = 1; steps > 0; steps = tracing.step()) {
    budget.spend(steps);
    if (budget.due && !(await budget.proceed())) return undefined;
  }
  return tracing.trace();
}

/** `step` returns its work, or 0 at the end. */
function beginTrace(graph: ArcForm, order: Int32Array): { step(): number; trace(): Trace } {
  const { sources, targets } = graph;
  const last = order.length;
  const addedAt = new Int32Array(graph.arcCount);
  for (let step = 0; step < last; step++) addedAt[order[step]] = last - step;
  const clusters = new Clusters(graph);
  const numbers = new Int32Array(graph.nodeCount).fill(-1);
  const largestAt = new Int32Array(last + 1);
  const needless = new Uint8Array(graph.arcCount);
  const roots = new Int32Array(graph.nodeCount);
  const tails = new Int32Array(graph.arcCount);
  const heads = new Int32Array(graph.arcCount);
  let rootCount = 0;

  function numberOf(node: number): number {
    const root = clusters.rootOf(node);
    if (numbers[root] < 0) {
      numbers[root] = rootCount;
      roots[rootCount++] = root;
    }
    return numbers[root];
  }

  /** Moves to the front the arcs that lie in a component at `time`, and returns their number. */
  function partition(arcs: Int32Array, time: number): number {
    let present = 0;
    rootCount = 0;
    for (let place = 0; place < arcs.length; place++) {
      if (addedAt[arcs[place]] > time) continue;
      tails[present] = numberOf(sources[arcs[place]]);
      heads[present] = numberOf(targets[arcs[place]]);
      swap(arcs, place, present++);
    }
    if (present === 0) return 0;
    const ends = { sources: tails.subarray(0, present), targets: heads.subarray(0, present) };
    const { componentOf } = strongComponents({ nodeCount: rootCount, arcCount: present, ...ends });
    for (let root = 0; root < rootCount; root++) numbers[roots[root]] = -1;
    let front = 0;
    for (let place = 0; place < present; place++) {
      if (componentOf[tails[place]] === componentOf[heads[place]]) swap(arcs, place, front++);
    }
    return front;
  }

  /** The arcs' ends are joined between the two times. `last + 1` stands for never. */
  function divide(all: Int32Array, from: number, to: number): void {
    let apart = 0;
    for (let place = 0; place < all.length; place++) {
      const arc = all[place];
      if (clusters.rootOf(sources[arc]) !== clusters.rootOf(targets[arc])) all[apart++] = arc;
    }
    const arcs = all.subarray(0, apart);
    if (from === to) for (const arc of arcs) needless[arc] = +(addedAt[arc] < from);
    if (from > last) return;
    if (from === to || apart === 0) {
      for (const arc of arcs) clusters.merge(sources[arc], targets[arc]);
      largestAt.fill(clusters.largest, from, to + 1);
      return;
    }
    const middle = (from + to) >> 1;
    const early = partition(arcs, middle);
    spans.push([arcs.subarray(early), middle + 1, to], [arcs.subarray(0, early), from, middle]);
  }

  /** The earliest is on top. */
  const spans: Parameters<typeof divide>[] = [[identityOrder(graph.arcCount), 0, last + 1]];
  return {
    step() {
      const span = spans.pop();
      if (span) divide(...span);
      return span ? STEPS_PER_ARC * (1 + span[0].length) : 0;
    },
    trace: () => ({ curve: largestAt.reverse(), needless }),
  };
}

/** The mean of `curve[k] / nodeCount` over `k` below `steps`. The curve stays at its last value. */
export function scoreOf(curve: ArrayLike<number>, nodeCount: number, steps: number): number {
  if (nodeCount === 0) return 0;
  const count = Math.max(1, steps);
  let sum = 0;
  for (let step = 0; step < count; step++) sum += curve[Math.min(step, curve.length - 1)];
  return sum / count / nodeCount;
}
