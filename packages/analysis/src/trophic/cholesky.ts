// Approximate Gaussian elimination of a Laplacian: Kyng & Sachdeva (2016), with the sampling of Gao, Kyng & Spielman (2023).
// Eliminating a node joins all its neighbours to each other. A random tree with the same expected weights stands in
// for that clique, so the graph never grows. On chains and trees it is exact.
import { Random } from "@feedarc/graph-core";
import type { Steps } from "../stepwise.js";
import type { Network, Preconditioner } from "./levels.js";

const ENTRIES_BETWEEN_PAUSES = 20_000;
const STEPS_PER_ENTRY = 20;
/** Higher degrees share one place in the queue. */
const MOST_DEGREE = 4096;

/** Nodes by their degrees, in a ring for each degree. The entries after the nodes are the rings' heads. */
class DegreeQueue {
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private least = 0;

  constructor(private readonly degrees: Int32Array) {
    this.next = new Int32Array(degrees.length + MOST_DEGREE + 1).map((_, entry) => entry);
    this.previous = this.next.slice();
    for (let node = 0; node < degrees.length; node++) this.change(node, 0);
  }

  change(node: number, by: number): void {
    const { next, previous, degrees } = this;
    this.unlink(node);
    degrees[node] += by;
    const degree = Math.min(MOST_DEGREE, degrees[node]);
    const head = degrees.length + degree;
    next[node] = next[head];
    previous[node] = head;
    next[head] = previous[next[node]] = node;
    this.least = Math.min(this.least, degree);
  }

  pop(): number {
    const { next, degrees } = this;
    while (next[degrees.length + this.least] >= degrees.length) this.least++;
    const node = next[degrees.length + this.least];
    this.unlink(node);
    return node;
  }

  private unlink(node: number): void {
    const { next, previous } = this;
    next[previous[node]] = next[node];
    previous[next[node]] = previous[node];
  }
}

/** Each eliminated node with its total weight, and the share of it that each neighbour had. */
class Factor {
  private readonly order: Int32Array;
  private readonly totals: Float64Array;
  private readonly starts: Int32Array;
  private neighbours = new Int32Array(1024);
  private shares = new Float64Array(1024);
  private columns = 0;
  entries = 0;

  constructor(nodeCount: number) {
    this.order = new Int32Array(nodeCount);
    this.totals = new Float64Array(nodeCount);
    this.starts = new Int32Array(nodeCount + 1);
  }

  add(neighbour: number, share: number): void {
    if (this.entries === this.shares.length) {
      const { neighbours, shares } = this;
      this.neighbours = new Int32Array(2 * shares.length);
      this.shares = new Float64Array(2 * shares.length);
      this.neighbours.set(neighbours);
      this.shares.set(shares);
    }
    this.neighbours[this.entries] = neighbour;
    this.shares[this.entries++] = share;
  }

  endColumn(node: number, total: number): void {
    this.order[this.columns] = node;
    this.totals[this.columns++] = total;
    this.starts[this.columns] = this.entries;
  }

  readonly solve: Preconditioner = (residual, guess) => {
    const { order, totals, starts, neighbours, shares, columns } = this;
    guess.set(residual);
    for (let column = 0; column < columns; column++) {
      const force = guess[order[column]];
      for (let at = starts[column]; at < starts[column + 1]; at++) guess[neighbours[at]] += shares[at] * force;
    }
    for (let column = columns - 1; column >= 0; column--) {
      // The last node of each connected part stays where it is.
      let height = totals[column] > 0 ? guess[order[column]] / totals[column] : 0;
      for (let at = starts[column]; at < starts[column + 1]; at++) height += shares[at] * guess[neighbours[at]];
      guess[order[column]] = height;
    }
  };
}

export function* approximateCholesky({
  nodeCount,
  arcCount,
  sources,
  targets,
  ...network
}: Network): Steps<Preconditioner> {
  const random = new Random();
  // Link `l` has the halves `2l` and `2l + 1`, each in the list of the node that owns it. A weight of 0 deletes it.
  const weights = network.weights.slice();
  const [owners, nextHalf] = [new Int32Array(2 * arcCount), new Int32Array(2 * arcCount)];
  const firstHalf = new Int32Array(nodeCount).fill(-1);
  const attach = (half: number, node: number): void => {
    owners[half] = node;
    nextHalf[half] = firstHalf[node];
    firstHalf[node] = half;
  };
  const degrees = new Int32Array(nodeCount);
  for (let half = 0; half < 2 * arcCount; half++) {
    attach(half, (half & 1 ? targets : sources)[half >> 1]);
    degrees[owners[half]]++;
  }
  const queue = new DegreeQueue(degrees);
  const halfTowards = new Int32Array(nodeCount).fill(-1);

  /** The node's halves, one for each neighbour, the lightest first. */
  function mergedHalves(node: number): number[] {
    const halves: number[] = [];
    for (let half = firstHalf[node]; half >= 0; half = nextHalf[half]) {
      if (weights[half >> 1] === 0) continue;
      const neighbour = owners[half ^ 1];
      if (halfTowards[neighbour] < 0) {
        halfTowards[neighbour] = half;
        halves.push(half);
        continue;
      }
      weights[halfTowards[neighbour] >> 1] += weights[half >> 1];
      weights[half >> 1] = 0;
      queue.change(neighbour, -1);
    }
    for (const half of halves) halfTowards[owners[half ^ 1]] = -1;
    return halves.sort((one, other) => weights[one >> 1] - weights[other >> 1]);
  }

  const factor = new Factor(nodeCount);
  const sums = new Float64Array(nodeCount + 1);
  for (let left = nodeCount, reported = 0; left > 0; left--) {
    const node = queue.pop();
    const halves = mergedHalves(node);
    const count = halves.length;
    for (let place = 0; place < count; place++) sums[place + 1] = sums[place] + weights[halves[place] >> 1];
    const total = sums[count];
    for (let place = 0; place < count; place++) {
      const half = halves[place];
      const share = weights[half >> 1] / total;
      const heavier = total - sums[place + 1];
      factor.add(owners[half ^ 1], share);
      weights[half >> 1] = share * heavier;
      if (place === count - 1) {
        queue.change(owners[half ^ 1], -1);
        break;
      }
      // The link now leads to a later neighbour, chosen by weight.
      const drawn = sums[place + 1] + random.float() * heavier;
      let chosen = place + 1;
      for (let last = count - 1; chosen < last; ) {
        const middle = (chosen + last) >> 1;
        if (sums[middle + 1] <= drawn) chosen = middle + 1;
        else last = middle;
      }
      attach(half, owners[halves[chosen] ^ 1]);
      queue.change(owners[half], 1);
    }
    factor.endColumn(node, total);
    if (factor.entries - reported < ENTRIES_BETWEEN_PAUSES) continue;
    yield STEPS_PER_ENTRY * (factor.entries - reported);
    reported = factor.entries;
  }
  return factor.solve;
}
