// Layout. Nodes are numbered by their rank in a good order, and arcs by source and then by target. So an arc is kept if
// its source is below its target, and a node's outgoing arcs are consecutive.
import { Bytes, Doubles, FIRST_ADDRESS, Ints, Records } from "../../../graph-core/assembly/arena";
import { Pool } from "./pool";

export const MAX_JOBS = 64;
export const OUTBOX_WORDS = 8192;

/** One end of an arc, as a row lists it. */
@unmanaged
export class Link {
  node: i32;
  arc: i32;
}

@unmanaged
export class Row {
  start: i32;
  end: i32;
  /** How many of its arcs are known to be full. */
  fullCount: i32;
}

@unmanaged
export class Rows {
  rows: Records<Row>;
  links: Records<Link>;
}

/** How a search got to a node. */
@unmanaged
export class Trace {
  mark: i32;
  arc: i32;
}

/** What a job has found: each find is a length and that many arcs. */
@unmanaged
export class Outbox {
  work: i32;
  wordCount: i32;
  /** Whether the search ended for lack of patience. */
  cutShort: i32;
  words: Ints;
}

/** One thread's own memory. */
@unmanaged
export class Scratch {
  searchCount: i32;
  traces: Records<Trace>;
  ahead: Ints;
  behind: Ints;
  cycle: Ints;
  /** The two trees of pricing.ts. */
  trees: usize;
}

/** An arc's part in the ascent. */
@unmanaged
export class Gauge {
  pressure: f64;
  stiffness: f64;
}

@unmanaged
export class Packer {
  /** Arc visits so far. */
  work: f64;
  /** What the pool's amounts add up to, before any repair. */
  amount: f64;
  bestValue: f64;
  bestCount: f64;
  bestSize: f64;
  cycleCount: f64;
  poolSize: f64;
  openCount: f64;
  /** Searches of this pass that ended for lack of patience. */
  cutShortCount: f64;
  /** How far the newly priced cycles fell short. */
  gain: f64;
  rootCount: f64;

  nodeCount: i32;
  arcCount: i32;
  memberCount: i32;
  seed: u32;
  sources: Ints;
  targets: Ints;
  weights: Doubles;
  inputArcs: Ints;
  /** The first arc of each source, and one more. */
  outStarts: Ints;
  inStarts: Ints;
  inLinks: Records<Link>;
  /** In the greedy packing, the weight that is left. Afterwards, scratch space for loads. */
  room: Doubles;
  pool: Pool;
  scratch: Records<Scratch>;
  outboxes: Records<Outbox>;
  /** Where the memory of the greedy packing begins. */
  greedyStart: usize;

  strict: bool;
  /** The arcs that have room, from the nearest neighbour on. While `strict`, only the kept ones. */
  successors: Rows;
  predecessors: Rows;
  full: Bytes;
  /** The feedback arcs that may still lie on a cycle with room, shortest first. */
  open: Ints;
  /** The feedback arcs of the present batch. */
  batch: Ints;
  batchCount: i32;
  jobCount: i32;
  /** The limits of a search: arcs in its path, and visits. */
  maxLength: i32;
  patience: i32;

  gauges: Records<Gauge>;
  multipliers: Doubles;
  roots: Ints;
  nextRoot: i32;
  toll: f64;
}

/** It is the first thing in memory, so every thread finds it. */
export function state(): Packer {
  return changetype<Packer>(FIRST_ADDRESS);
}
