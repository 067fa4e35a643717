import type { Random } from "@feedarc/graph-core";

/** The paper's lists U_n or D_n: the feedback arcs, by the rise in cost that their move would cause. */
export class ScoreLists {
  readonly scores: Int32Array;
  private readonly places: Int32Array;
  private readonly lists: number[][] = [];
  /** exp(-β n), as far as it is above rounding error. */
  private factors: number[] = [];

  constructor(arcCount: number) {
    this.scores = new Int32Array(arcCount);
    this.places = new Int32Array(arcCount);
  }

  setBeta(beta: number): void {
    this.factors = Array.from({ length: Math.ceil(36 / beta) }, (_, rise) => Math.exp(-beta * rise));
  }

  add(arc: number, score: number): void {
    const rise = Math.max(0, score);
    while (this.lists.length <= rise) this.lists.push([]);
    this.scores[arc] = score;
    this.places[arc] = this.lists[rise].push(arc) - 1;
  }

  remove(arc: number): void {
    const list = this.lists[Math.max(0, this.scores[arc])];
    const last = list.pop() as number;
    if (last === arc) return;
    list[this.places[arc]] = last;
    this.places[last] = this.places[arc];
  }

  rescore(arc: number, score: number): void {
    if (score === this.scores[arc]) return;
    this.remove(arc);
    this.add(arc, score);
  }

  /** An arc, with probability proportional to exp(-β max(0, score)). There must be one. */
  draw(random: Random): number {
    const { lists, factors } = this;
    let lowest = 0;
    while (lists[lowest].length === 0) lowest++;
    const span = Math.min(factors.length, lists.length - lowest);
    let total = 0;
    for (let i = 0; i < span; i++) total += lists[lowest + i].length * factors[i];
    let left = random.float() * total;
    let chosen = lists[lowest];
    for (let i = 0; i < span && left >= 0; i++) {
      if (lists[lowest + i].length > 0) chosen = lists[lowest + i];
      left -= lists[lowest + i].length * factors[i];
    }
    return chosen[random.below(chosen.length)];
  }
}
