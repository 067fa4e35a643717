// One run of the annealer, from hot to cold. A long one ends with short reheatings, each merged into the answer.

import { DEFAULT_SEED } from "@feedarc/graph-core";
import { type Budget, deriveSeed } from "@feedarc/runtime";
import type { Limit, SearchContext } from "@feedarc/runtime/lanes";
import { answerOf, type NodeAnswer, type NodeGraph, type NodeMask } from "../node-graph.js";
import { Annealer } from "./annealer.js";

export interface AnnealInput {
  graph: NodeGraph;
  seed: number;
  /** Only a better answer is reported. */
  start: NodeMask;
}

/** The kernel's units of work in a nominal second. */
const WORK_RATE = 7e8;
const WORK_BETWEEN_CLOCK_READS = 2e5;
const UNITS_PER_STEP = 8;
const BRIEF_SWEEPS = 8;
/** The reheatings' share of a run, the points of the cooling that they go back to, and the length of each. */
const REHEATS = { share: 0.4, from: [0.3, 0.55, 0.75], most: 18, fewestSweeps: 400 };

/** The nominal seconds that so many sweeps take, roughly. */
export const workOfSweeps = ({ nodeCount, arcCount }: NodeGraph, sweeps: number): number =>
  (sweeps * (50 * nodeCount + 4 * arcCount)) / WORK_RATE;

/** An answer for a piece that the run had no time for. */
export function annealBriefly(graph: NodeGraph, start: NodeMask): NodeMask {
  const annealer = new Annealer(graph, start, DEFAULT_SEED);
  while (annealer.sweeps < BRIEF_SWEEPS) annealer.sweep(0);
  const { best } = annealer;
  annealer.kernel.release();
  return best;
}

export async function annealNodes(
  { graph, seed, start, limit }: AnnealInput & { limit: Limit },
  context: Pick<SearchContext<NodeAnswer>, "budget" | "report">,
): Promise<void> {
  const { report } = context;
  const budget = context.budget.within({ timeLimit: limit.timeLimit });
  const seconds = Math.min(limit.work, limit.timeLimit);
  const reheats = Math.min(
    REHEATS.most,
    Math.floor((REHEATS.share * seconds) / workOfSweeps(graph, REHEATS.fewestSweeps)),
  );
  const turn = reheats > 0 ? 1 - REHEATS.share : 1;
  let best = answerOf(graph, start);
  const reportIfBetter: typeof report = ({ status, best: found }) => {
    if (found && found.cost < best.cost) best = found;
    report(found === best ? { status, best } : { status });
  };
  const means = { graph, limit, budget, report: reportIfBetter };
  const merge = async (known: NodeMask, found: NodeMask): Promise<NodeMask> => {
    const merged = await (await import("./merge.js")).mergeNodes(graph, known, found, budget);
    reportIfBetter({ best: answerOf(graph, merged) });
    return merged;
  };
  // The reheatings go on from where this run ends, even if the start was better: that may be a trap.
  let line = await cool(new Annealer(graph, start, seed), { heatFrom: 0, from: 0, to: turn }, means);
  for (let done = 0; done < reheats && !budget.spent; done++) {
    const [from, to] = [done, done + 1].map((count) => turn + (REHEATS.share * count) / reheats);
    const span = { heatFrom: REHEATS.from[done % REHEATS.from.length], from, to };
    const last = await cool(new Annealer(graph, line, deriveSeed(seed, done)), span, means);
    line = await merge(line, last);
  }
  if (reheats > 0) await merge(best.removed, line);
}

/** A cooling begins at `heatFrom` of the schedule, and takes the shares of the limit from `from` to `to`. */
interface Span {
  heatFrom: number;
  from: number;
  to: number;
}

/** Reports each better answer, and returns the set at which it ends. */
async function cool(
  annealer: Annealer,
  { heatFrom, from, to }: Span,
  {
    graph,
    limit,
    budget,
    report,
  }: { graph: NodeGraph; limit: Limit; budget: Budget } & Pick<SearchContext<NodeAnswer>, "report">,
): Promise<NodeMask> {
  const { kernel } = annealer;
  const temperatureAt = (done: number): number => annealer.temperatureAt(heatFrom + (1 - heatFrom) * done);
  const count = () => ({ best: kernel.read("bestCost"), tried: kernel.read("tried"), taken: kernel.read("accepted") });
  let told = count();
  const tell = (done: number): void => {
    const now = count();
    const moves = now.tried - told.tried;
    const acceptanceRate = Math.min(1, (now.taken - told.taken) / (moves || 1));
    const fraction = from + (to - from) * done;
    const status = { fraction, temperature: temperatureAt(done), moves, acceptanceRate, cost: annealer.cost };
    report(now.best < told.best ? { status, best: answerOf(graph, annealer.best) } : { status });
    told = now;
  };

  let nextClockRead = 0;
  let booked = 0;
  let timeShare = 0;
  for (let done = 0; done < 1; ) {
    annealer.sweep(temperatureAt(done));
    const work = kernel.read("work");
    if (work >= nextClockRead) {
      nextClockRead = work + WORK_BETWEEN_CLOCK_READS;
      budget.spend((work - booked) / UNITS_PER_STEP);
      booked = work;
      if (budget.due) {
        tell(done);
        await budget.proceed();
      }
      timeShare = budget.spent ? 1 : (budget.seconds / limit.timeLimit - from) / (to - from);
    }
    done = Math.max(timeShare, work / ((to - from) * limit.work * WORK_RATE));
  }
  tell(1);
  const { current } = annealer;
  kernel.release();
  return current;
}
