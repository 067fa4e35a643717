// What the reference and the kernel have in common.
//
// A message is the factor that one end of an arc puts on each level of the other end:
// floor + (1 - floor) × (the cavity probability that the arc points down), where floor = exp(-β × weight).
// A visit updates one node. It has a slot for each of the node's arcs, which reads one message and writes another.
import type { Context } from "@feedarc/runtime";

/** Messages start at 1. */
export interface EngineShape {
  levels: number;
  damping: number;
  messageCount: number;
  visitCount: number;
  slotCount: number;
  /** Whether 32-bit floats will do. */
  single: boolean;
}

export interface Tables {
  /** A visit's slots are `starts[visit] .. starts[visit + 1] - 1`. */
  readonly starts: Int32Array;
  /** The message that each slot reads. */
  readonly inbox: Int32Array;
  /** The message that each slot writes. */
  readonly outbox: Int32Array;
  /** 1 where the visited node is the source of the slot's arc. */
  readonly isSource: Uint8Array;
  readonly floors: Float64Array;
  /** Output: the node's partition sum without the slot's arc, over that with it. */
  readonly ratios: Float64Array;
  /** Output: the logarithm of each visit's partition sum. */
  readonly logNorms: Float64Array;
  /** Output: the mean level of each visit's node. */
  readonly meanLevels: Float64Array;
}

export interface Engine {
  readonly tables: Tables;
  /**
   * Makes the visits, and returns the largest change of a message. `phaseEnds` splits them into phases within which
   * no visit touches a message that another writes, so threads may share a phase without changing the result.
   */
  run(phaseEnds: ArrayLike<number>): number;
  dispose(): void;
}

export type EngineFactory = (shape: EngineShape, context: Context) => Engine | Promise<Engine>;

/** The range of β × weight that 64-bit floats hold. A cost outside it counts as the nearer end. */
export const COST_RANGE = { least: 1e-8, most: 450 };

export const fitsSingle = (cost: number, levels: number): boolean => cost >= 0.01 && cost <= 50 && levels <= 4096;

export const floorOf = (cost: number): number => Math.exp(-Math.min(Math.max(cost, COST_RANGE.least), COST_RANGE.most));

/** The probability that a slot's arc is feedback. */
export function slotProbability({ floors, ratios }: Tables, slot: number): number {
  return Math.min(1, Math.max(0, ((ratios[slot] - 1) * floors[slot]) / (1 - floors[slot])));
}

/** Bethe's ln Z for the first `visitCount` visits: the nodes' terms, less half of an arc's term at each of its ends. */
export function betheLogPartition({ starts, ratios, logNorms }: Tables, visitCount: number): number {
  let sum = 0;
  for (let visit = 0; visit < visitCount; visit++) sum += logNorms[visit];
  for (let slot = 0; slot < starts[visitCount]; slot++) sum += Math.log(ratios[slot]) / 2;
  return sum;
}

/** The bytes of the tables, and of the bookkeeping around them. */
export const tableBytes = ({ visitCount, slotCount }: EngineShape): number => 32 * visitCount + 48 * slotCount;
