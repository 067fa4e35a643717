// A first packing: through each feedback arc, the shortest cycle whose arcs all have weight left, until none remains.
import { type Adjacency, arcsOf, feedbackOfOrder, type Random } from "@feedarc/graph-core";
import type { Budget } from "./budget.js";
import type { CyclePool } from "./cycle-pool.js";
import type { Problem } from "./problem.js";

const FIRST_REACH = 64;
/** A pass ends early if, after a first sample, fewer than this share of its searches find a cycle. */
const FRUITFUL_SHARE = 0.1;
const SAMPLE = 1000;
/** After a fruitless pass at this reach or more, cycles may hold several feedback arcs. */
const STRICT_REACH = 256;
const FIRST_REPORT_WORK = 1e6;
const NO_CYCLE = 0;
const OUT_OF_REACH = -1;

/** One half of a two-way breadth-first search. */
class Wave {
  readonly queue: Int32Array;
  head = 0;
  length = 0;
  visits = 0;
  mark = 0;

  constructor(readonly rows: Adjacency) {
    this.queue = new Int32Array(rows.starts.length);
  }

  start(node: number, mark: number, marks: Int32Array): void {
    this.queue[0] = node;
    this.head = this.visits = 0;
    this.length = 1;
    this.mark = marks[node] = mark;
  }
}

export class GreedyPacking {
  private readonly room: Float64Array;
  /** 1 for an arc with no room, and at first for the feedback arcs: in a tight packing, a cycle holds just one. */
  private readonly closed: Uint8Array;
  private readonly marks: Int32Array;
  private readonly reachedBy: Int32Array;
  private readonly cycle: Int32Array;
  private readonly ahead: Wave;
  private readonly behind: Wave;
  private searches = 0;

  constructor(
    private readonly problem: Problem,
    private readonly pool: CyclePool,
    private readonly budget: Budget,
    order: Int32Array,
  ) {
    const { core } = problem;
    this.room = core.weights.slice();
    this.closed = feedbackOfOrder(core, order);
    this.marks = new Int32Array(core.nodeCount);
    this.reachedBy = new Int32Array(core.nodeCount);
    this.cycle = new Int32Array(core.nodeCount);
    this.ahead = new Wave(problem.forward);
    this.behind = new Wave(problem.backward);
  }

  /** Cheap searches go first, so that short cycles do. `report` is called as the work doubles, and at the end. */
  async run(random: Random, report: () => void): Promise<void> {
    const { budget, room, closed, pool } = this;
    const feedbackArcs = random.shuffle(arcsOf(closed));
    let open: Int32Array = feedbackArcs.slice();
    let strict = true;
    let reportAt = budget.work + FIRST_REPORT_WORK + room.length;
    for (let reach = FIRST_REACH; open.length > 0 && !budget.spent; reach *= 4) {
      const known = pool.count;
      let postponed = 0;
      let next = 0;
      while (next < open.length && (next < SAMPLE || pool.count - known >= FRUITFUL_SHARE * next)) {
        if (budget.due && !(await budget.proceed())) break;
        const length = room[open[next]] > 0 ? this.search(open[next], reach) : NO_CYCLE;
        if (length > 0) this.take(length);
        else if (length === OUT_OF_REACH) open[postponed++] = open[next++];
        else next++;
        if (budget.work < reportAt) continue;
        report();
        reportAt = 2 * budget.work;
      }
      if (strict && next < open.length && reach >= STRICT_REACH && pool.count < FRUITFUL_SHARE * feedbackArcs.length) {
        strict = false;
        for (const arc of feedbackArcs) closed[arc] = +!(room[arc] > 0);
        open = feedbackArcs;
      } else {
        open = open.copyWithin(postponed, next).subarray(0, postponed + open.length - next);
      }
    }
    report();
  }

  private take(length: number): void {
    const { cycle, room, closed } = this;
    let amount = Infinity;
    for (let i = 0; i < length; i++) amount = Math.min(amount, room[cycle[i]]);
    for (let i = 0; i < length; i++) {
      room[cycle[i]] -= amount;
      if (!(room[cycle[i]] > 0)) closed[cycle[i]] = 1;
    }
    this.pool.add(cycle, length, amount);
  }

  private search(arc: number, reach: number): number {
    const { ahead, behind, marks, reachedBy, closed } = this;
    ahead.start(this.problem.core.targets[arc], ++this.searches, marks);
    behind.start(this.problem.core.sources[arc], -this.searches, marks);
    let bridge = -1;
    while (bridge < 0 && ahead.head < ahead.length && behind.head < behind.length) {
      const wave = ahead.visits <= behind.visits ? ahead : behind;
      if (wave.visits > reach) break;
      const { starts, neighbours, arcs } = wave.rows;
      const node = wave.queue[wave.head++];
      wave.visits += 2 + starts[node + 1] - starts[node];
      for (let slot = starts[node]; slot < starts[node + 1]; slot++) {
        const next = neighbours[slot];
        if (closed[arcs[slot]] || marks[next] === wave.mark) continue;
        if (marks[next] === -wave.mark) {
          bridge = arcs[slot];
          break;
        }
        marks[next] = wave.mark;
        reachedBy[next] = arcs[slot];
        wave.queue[wave.length++] = next;
      }
    }
    this.budget.work += 2 * (ahead.visits + behind.visits);
    if (bridge >= 0) return this.trace(arc, bridge);
    return ahead.head < ahead.length && behind.head < behind.length ? OUT_OF_REACH : NO_CYCLE;
  }

  private trace(arc: number, bridge: number): number {
    const { cycle, reachedBy } = this;
    const { sources, targets } = this.problem.core;
    let length = 0;
    for (let node = sources[bridge]; node !== targets[arc]; node = sources[reachedBy[node]]) {
      cycle[length++] = reachedBy[node];
    }
    cycle.subarray(0, length).reverse();
    cycle[length++] = bridge;
    for (let node = targets[bridge]; node !== sources[arc]; node = targets[reachedBy[node]]) {
      cycle[length++] = reachedBy[node];
    }
    cycle[length++] = arc;
    return length;
  }
}
