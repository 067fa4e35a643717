// Population dynamics: Zhao & Zhou (2016), Appendix C.3.

import {
  type AveragingOptions,
  averageSweeps,
  checkSettings,
  type Iteration,
  type Measurement,
  type ThermodynamicPoint,
  thermodynamicPoint,
} from "@feedarc/decimation";
import { DEFAULT_SEED, InputError, identityOrder, Random } from "@feedarc/graph-core";
import { contextOf } from "@feedarc/runtime";
import { betheLogPartition, COST_RANGE, type Engine, type EngineFactory, floorOf, slotProbability } from "./engine.js";

/** Node `i` of the sample has `inDegrees[i]` arcs in and `outDegrees[i]` out. The two lists have the same sum. */
export interface DegreeSample {
  readonly inDegrees: ArrayLike<number>;
  readonly outDegrees: ArrayLike<number>;
}

export interface PopulationOptions extends AveragingOptions {
  beta: number;
  /** The number of levels, D. */
  levels?: number;
  /** The messages kept for each direction (10,000). It is raised to four times the largest degree. */
  population?: number;
  seed?: number;
}

const PHASES = 8;
/** The run counts as steady when ρ differs by no more than this between the two halves of the averaging. */
const STEADY_DRIFT = 0.002;

export async function runPopulation(
  sample: DegreeSample,
  options: PopulationOptions & { levels: number },
  createEngine: EngineFactory,
): Promise<ThermodynamicPoint> {
  const { beta = Number.NaN, levels, population = 10_000, seed = DEFAULT_SEED } = options;
  checkSettings({ ...options, beta });
  if (beta > COST_RANGE.most) throw new InputError(`beta is ${beta}; it must be at most ${COST_RANGE.most}.`);
  const degrees = checkedDegrees(sample);
  const mostDegree = Math.max(...degrees.map((counts) => counts.reduce((most, count) => Math.max(most, count))));
  const size = Math.max(population, 4 * mostDegree);
  const perPhase = Math.ceil(size / PHASES);
  const shape = {
    levels,
    damping: 0,
    single: false,
    messageCount: 2 * size,
    visitCount: PHASES * perPhase,
    slotCount: 2 * PHASES * (perPhase + mostDegree),
  };
  const engine = await createEngine(shape, contextOf(options));
  try {
    engine.tables.floors.fill(floorOf(beta));
    const rhos: number[] = [];
    const iteration = Object.assign(new Population(engine, degrees, size, new Random(seed)), {
      steps: shape.slotCount * levels,
    });
    const average = await averageSweeps(iteration, options, ({ rho }) => rhos.push(rho));
    if (average.converged || rhos.length < 2) return thermodynamicPoint(beta, average);
    const half = rhos.length >> 1;
    const drift = Math.abs(mean(rhos.slice(0, half)) - mean(rhos.slice(half)));
    return thermodynamicPoint(beta, { ...average, converged: drift <= STEADY_DRIFT, residual: drift });
  } finally {
    engine.dispose();
  }
}

const total = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);
const mean = (values: number[]): number => total(values) / values.length;

function checkedDegrees({ inDegrees, outDegrees }: DegreeSample): Int32Array[] {
  const [ins, outs] = [Array.from(inDegrees), Array.from(outDegrees)];
  const whole = [ins, outs].every((list) => list.every((degree) => degree >= 0 && degree === (degree | 0)));
  if (!whole || ins.length === 0 || ins.length !== outs.length || total(ins) !== total(outs)) {
    throw new InputError("inDegrees and outDegrees must list whole numbers for the same nodes, and have the same sum.");
  }
  return [Int32Array.from(ins), Int32Array.from(outs)];
}

/**
 * Two rings of messages: ring 0 is written by targets and ring 1 by sources. A phase overwrites the oldest stretch of
 * each ring and draws its inputs from the rest.
 */
class Population implements Iteration {
  private readonly phaseEnds = new Int32Array(PHASES);
  private readonly oldest = [0, 0];
  /** Going through the sample's nodes in turn gives its degrees with less noise than independent draws. */
  private readonly nodes: Int32Array;
  private nextNode = 0;

  constructor(
    private readonly engine: Engine,
    private readonly degrees: Int32Array[],
    private readonly size: number,
    private readonly random: Random,
  ) {
    this.nodes = random.shuffle(identityOrder(degrees[0].length));
  }

  sweep(): number {
    for (let phase = 0, visit = 0; phase < PHASES; phase++) this.phaseEnds[phase] = visit = this.planPhase(visit);
    return this.engine.run(this.phaseEnds);
  }

  measure(): Measurement {
    const { tables } = this.engine;
    const visitCount = this.phaseEnds[PHASES - 1];
    const slotCount = tables.starts[visitCount];
    let sum = 0;
    for (let slot = 0; slot < slotCount; slot++) sum += slotProbability(tables, slot);
    const logPartition = betheLogPartition(tables, visitCount) / visitCount;
    return { rho: sum / (slotCount || 1), energy: sum / 2 / visitCount, logPartition };
  }

  /** Fills the tables from `firstVisit` on, and returns the visit after the phase's last. */
  private planPhase(firstVisit: number): number {
    const { degrees, size, oldest, nodes, random } = this;
    const { starts, inbox, outbox, isSource } = this.engine.tables;
    const written = [0, 0];
    let visit = firstVisit;
    let slot = starts[visit];
    while (Math.max(written[0], written[1], visit - firstVisit) < size / PHASES) {
      const node = nodes[this.nextNode];
      this.nextNode = (this.nextNode + 1) % nodes.length;
      for (let ring = 0; ring < 2; ring++) {
        for (let left = degrees[ring][node]; left > 0; left--, slot++) {
          isSource[slot] = ring;
          outbox[slot] = ring * size + ((oldest[ring] + written[ring]++) % size);
        }
      }
      starts[++visit] = slot;
    }
    for (let ring = 0; ring < 2; ring++) oldest[ring] = (oldest[ring] + written[ring]) % size;
    for (let each = starts[firstVisit]; each < slot; each++) {
      const ring = 1 - isSource[each];
      inbox[each] = ring * size + ((oldest[ring] + random.below(size - written[ring])) % size);
    }
    return visit;
  }
}
