import type { ArcMask } from "@feedarc/graph-core";
import type { Budget } from "@feedarc/runtime";
import type { Steps } from "./steps.js";

const NONE = -1;
/** Well above what storing one takes, so that a limit on work also limits the memory. */
const VISITS_PER_CONFLICT = 30;

/**
 * The lightest set that holds an end of every conflict between an offer and a stake. The conflicts are bipartite, so
 * that is a minimum cut. The flow stays valid as conflicts are added.
 */
export class Cover {
  /** For each offer and stake: the weight that no flow uses, and its newest conflict. */
  private readonly room: Float64Array;
  private readonly newest: Int32Array;
  /** Entries 2c and 2c + 1 are conflict c as its offer and its stake see it. */
  private readonly others: number[] = [];
  private readonly older: number[] = [];
  private readonly flows: number[] = [];

  constructor(
    weights: Float64Array,
    private readonly offerCount: number,
    private readonly budget: Budget,
  ) {
    this.room = weights.slice();
    this.newest = new Int32Array(weights.length).fill(NONE);
  }

  addConflict(offer: number, stake: number): void {
    const { room, newest, others } = this;
    const flow = Math.min(room[offer], room[stake]);
    room[offer] -= flow;
    room[stake] -= flow;
    this.flows.push(flow);
    this.older.push(newest[offer], newest[stake]);
    newest[offer] = others.length;
    newest[stake] = others.length + 1;
    others.push(stake, offer);
    this.budget.spend(VISITS_PER_CONFLICT);
  }

  /** Writes the cover into the head of `cut`. Where covers tie, it holds the offers. False if the budget ends first. */
  *solve(cut: ArcMask): Steps<boolean> {
    const { length } = this.room;
    const reached = new Uint8Array(length);
    const [queue, via] = [new Int32Array(length), new Int32Array(length)];
    do if (!(yield)) return false;
    while (this.augmentAll(reached.fill(0), queue, via));
    for (let arc = 0; arc < length; arc++) cut[arc] = reached[arc] ^ +(arc < this.offerCount);
    return true;
  }

  /** One search from all offers with room. Returns whether it reached a stake with room. */
  private augmentAll(reached: Uint8Array, queue: Int32Array, via: Int32Array): boolean {
    const { room, newest, others, older, flows, offerCount } = this;
    let length = 0;
    let found = false;
    for (let offer = 0; offer < offerCount; offer++) {
      if (room[offer] === 0) continue;
      reached[offer] = 1;
      via[offer] = NONE;
      queue[length++] = offer;
    }
    let work = offerCount;
    for (let next = 0; next < length; next++) {
      const isOffer = queue[next] < offerCount;
      for (let entry = newest[queue[next]]; entry !== NONE; entry = older[entry]) {
        const other = others[entry];
        work++;
        if (reached[other] || !(isOffer || flows[entry >> 1] > 0)) continue;
        reached[other] = 1;
        via[other] = entry;
        queue[length++] = other;
        if (!isOffer || room[other] === 0) continue;
        this.augment(other, via);
        found = true;
      }
    }
    this.budget.spend(work);
    return found;
  }

  /** Sends what the path to a stake can still carry. */
  private augment(stake: number, via: Int32Array): void {
    const { room, others, flows } = this;
    let amount = room[stake];
    let root = stake;
    for (; via[root] !== NONE; root = others[via[root] ^ 1]) {
      if (via[root] & 1) amount = Math.min(amount, flows[via[root] >> 1]);
    }
    amount = Math.min(amount, room[root]);
    room[root] -= amount;
    room[stake] -= amount;
    for (let at = stake; at !== root; at = others[via[at] ^ 1]) flows[via[at] >> 1] += via[at] & 1 ? -amount : amount;
  }
}
