// Games and ballots in one form. A contest puts some entrants in order; a game is a contest of two.

/** Plain data. Entrants are numbered in the order of their ids, so that no step depends on the order of the rows. */
export interface Contests {
  /** A tie in a game is a draw. A tie on a ballot says nothing. */
  readonly kind: "games" | "ballots";
  readonly ids: readonly string[];
  /** The file's own id of each entrant, where the file has both ids and names. */
  readonly keys?: readonly string[];
  readonly count: number;
  /** A ballot puts all whom it lists above all whom it does not. */
  readonly unlistedLast?: boolean;
  /** Contest `c` fills the slots from `starts[c]` up to `starts[c + 1]`, best first. */
  readonly starts: Int32Array;
  readonly entrants: Int32Array;
  /** By slot. Tied entrants share a tier. */
  readonly tiers: Int32Array;
  /** How many games or voters each contest stands for. */
  readonly repeats: Float64Array;
  /** What it costs to overturn one of them. */
  readonly weights: Float64Array;
  /** What the input says about a game, for the list of upsets. */
  readonly detailsOf?: (contest: number) => GameDetails;
}

export interface GameDetails {
  /** The game's place among the input's rows, from 0. */
  index?: number;
  line?: number;
  date?: string;
  /** The winner's score first. */
  score?: string;
}

export const compareText = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

/** Gives an entrant another name, or the key of its group. */
export type Rename = (key: string) => { key: string; name?: string } | undefined;

export class ContestBuilder {
  private readonly numbers = new Map<string, number>();
  private readonly keys: string[] = [];
  private readonly names: (string | undefined)[] = [];
  private readonly starts = [0];
  private entrants = new Int32Array(64);
  private tiers = new Int32Array(64);
  private slotCount = 0;
  private readonly repeats: number[] = [];
  private readonly weights: number[] = [];

  constructor(
    private readonly kind: Contests["kind"],
    private readonly rename?: Rename,
  ) {}

  /** The number of an entrant. Of several names for one key, the first in the alphabet is shown. */
  entrant(ownKey: string, ownName?: string): number {
    const renamed = this.rename?.(ownKey);
    const key = renamed?.key ?? ownKey;
    const name = renamed?.name ?? ownName;
    let entrant = this.numbers.get(key);
    if (entrant === undefined) {
      entrant = this.names.push(undefined) - 1;
      this.keys.push(key);
      this.numbers.set(key, entrant);
    }
    const known = this.names[entrant];
    if (name && (known === undefined || name < known)) this.names[entrant] = name;
    return entrant;
  }

  nameOf(entrant: number): string {
    return this.names[entrant] ?? this.keys[entrant];
  }

  addGame(winner: number, loser: number, drawn: boolean, weight = 1, repeats = 1): void {
    this.addSlot(winner, 0);
    this.addSlot(loser, drawn ? 0 : 1);
    this.close(weight, repeats);
  }

  /** Adds the next best entrant to the contest that `close` ends. */
  addSlot(entrant: number, tier: number): void {
    if (this.slotCount === this.entrants.length) {
      [this.entrants, this.tiers] = [this.entrants, this.tiers].map((full) => {
        const larger = new Int32Array(2 * full.length);
        larger.set(full);
        return larger;
      });
    }
    this.entrants[this.slotCount] = entrant;
    this.tiers[this.slotCount++] = tier;
  }

  /** It ends the building. */
  build(detailsOf?: Contests["detailsOf"]): Contests {
    const { keys, slotCount } = this;
    const ids = distinctNames(keys, this.names);
    const sorted = ids.map((_, entrant) => entrant).sort((a, b) => compareText(ids[a], ids[b]));
    const renumbered = new Int32Array(ids.length);
    for (const [number, entrant] of sorted.entries()) renumbered[entrant] = number;
    const entrants = this.entrants.subarray(0, slotCount);
    for (let slot = 0; slot < slotCount; slot++) entrants[slot] = renumbered[entrants[slot]];
    return {
      kind: this.kind,
      ids: sorted.map((entrant) => ids[entrant]),
      ...(ids.some((id, entrant) => id !== keys[entrant]) && { keys: sorted.map((entrant) => keys[entrant]) }),
      count: this.repeats.length,
      starts: new Int32Array(this.starts),
      entrants: entrants,
      tiers: this.tiers.subarray(0, slotCount),
      repeats: new Float64Array(this.repeats),
      weights: new Float64Array(this.weights),
      detailsOf,
    };
  }

  close(weight: number, repeats: number): void {
    this.starts.push(this.slotCount);
    this.weights.push(weight);
    this.repeats.push(repeats);
  }
}

/** Namesakes stay apart: each gets its key after its name. */
function distinctNames(keys: readonly string[], names: readonly (string | undefined)[]): readonly string[] {
  const shown = keys.map((key, entrant) => names[entrant] ?? key);
  const uses = new Map<string, number>();
  for (const name of shown) uses.set(name, (uses.get(name) ?? 0) + 1);
  const distinct = shown.map((name, entrant) => (uses.get(name) === 1 ? name : `${name} (${keys[entrant]})`));
  return new Set(distinct).size === keys.length ? distinct : keys;
}

/** The contests in an order that depends only on what they say. */
export function canonicalOrder({ count, starts, entrants, tiers, repeats, weights }: Contests): Int32Array {
  const says = new Float64Array(entrants.length);
  for (let slot = 0; slot < says.length; slot++) says[slot] = tiers[slot] * 2 ** 31 + entrants[slot];
  for (let contest = 0; contest < count; contest++) {
    const [first, end] = [starts[contest], starts[contest + 1]];
    if (tiers[end - 1] < end - first - 1) says.subarray(first, end).sort();
  }
  return Int32Array.from({ length: count }, (_, contest) => contest).sort((a, b) => {
    const length = starts[a + 1] - starts[a];
    let difference = length - (starts[b + 1] - starts[b]);
    for (let i = 0; i < length && difference === 0; i++) difference = says[starts[a] + i] - says[starts[b] + i];
    return difference || weights[a] - weights[b] || repeats[a] - repeats[b];
  });
}
