// One run of the annealer, from hot to cold.
import { DEFAULT_SEED } from "@feedarc/graph-core";
import { Pacer } from "@feedarc/graph-core/internal";
import type { Limit, TaskContext } from "@feedarc/solver/internal";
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
const BRIEF_SWEEPS = 8;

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
  { graph, seed, start }: AnnealInput,
  limit: Limit,
  { signal, pause, report }: Omit<TaskContext<NodeAnswer>, "latest">,
): Promise<void> {
  const pacer = new Pacer({ signal, pause, timeLimit: limit.timeLimit });
  const annealer = new Annealer(graph, start, seed);
  const { kernel } = annealer;
  const count = () => ({ best: kernel.read("bestCost"), tried: kernel.read("tried"), taken: kernel.read("accepted") });
  let told = count();
  const tell = (fraction: number): void => {
    const now = count();
    const moves = now.tried - told.tried;
    const acceptanceRate = Math.min(1, (now.taken - told.taken) / (moves || 1));
    const temperature = annealer.temperatureAt(fraction);
    const status = { fraction, temperature, moves, acceptanceRate, cost: annealer.cost };
    report(now.best < told.best ? { status, best: answerOf(graph, annealer.best) } : { status });
    told = now;
  };

  let nextClockRead = 0;
  let timeShare = 0;
  for (let fraction = 0; fraction < 1; ) {
    annealer.sweep(annealer.temperatureAt(fraction));
    const work = kernel.read("work");
    if (work >= nextClockRead) {
      nextClockRead = work + WORK_BETWEEN_CLOCK_READS;
      if (pacer.due) {
        tell(fraction);
        await pacer.rest();
      }
      timeShare = pacer.stopped ? 1 : pacer.seconds / limit.timeLimit;
    }
    fraction = Math.max(timeShare, work / (limit.work * WORK_RATE));
  }
  tell(1);
  kernel.release();
}
