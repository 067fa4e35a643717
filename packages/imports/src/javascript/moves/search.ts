// Finds the declarations whose move to a new file takes the most modules off cycles.
import type { Budget } from "@feedarc/runtime";
import type { Module } from "../load.js";
import { closureOf, type Declaration } from "./declarations.js";
import type { Link, SplitGraph, Splits } from "./split-graph.js";

export interface Split {
  file: Module;
  moved: ReadonlySet<Declaration>;
  frees: number;
}

/** In steps: about a second. The files that most cycles pass through are tried first. */
const MOST_WORK = 1e8;
const STEPS_PER_LINK = 5;
const MOST_MOVES = 10;

const sizeOf = (moved: Iterable<Declaration>): number =>
  [...moved].flatMap(({ statements }) => statements).reduce((sum, { start, end }) => sum + end - start, 0);

const unionOf = (parts: readonly ReadonlySet<Declaration>[]): Set<Declaration> =>
  new Set(parts.flatMap((part) => [...part]));

export class SplitSearch {
  private readonly inward = new Map<Module, Link[]>();
  private readonly outward = new Map<Module, Link[]>();

  constructor(
    private readonly graph: SplitGraph,
    private readonly budget: Budget,
    /** Whether a file's new part may itself lie on a cycle. */
    private readonly mayStayCyclic: (file: Module) => boolean,
  ) {
    for (const module of graph.modules) for (const links of [this.inward, this.outward]) links.set(module, []);
    for (const link of graph.links) {
      this.inward.get(link.to)?.push(link);
      this.outward.get(link.from)?.push(link);
    }
  }

  /** Infinite for splits that are of no use. */
  private countAfter(splits: Splits): number {
    this.budget.spend(STEPS_PER_LINK * this.graph.links.length + 2000);
    const after = this.graph.cyclesAfter(splits);
    return after?.cyclic.every(this.mayStayCyclic) ? after.count : Infinity;
  }

  /** What each importer takes from the file, with all that it needs. Those that import least come first. */
  private demandsOn(file: Module): Set<Declaration>[] {
    const takenBy = new Map<Module, (Declaration | undefined)[]>();
    for (const { from, takes } of this.inward.get(file) ?? [])
      takenBy.set(from, [...(takenBy.get(from) ?? []), ...takes]);
    const distinct = new Map<string, [demand: Set<Declaration>, imports: number]>();
    for (const takes of takenBy.values()) {
      const demand = takes.includes(undefined) ? undefined : closureOf(takes as Declaration[]);
      if (!demand) continue;
      const imports = this.outward.get(file)?.filter(({ users }) => users.some((user) => demand.has(user))).length ?? 0;
      distinct.set(
        [...demand]
          .map(({ statements }) => statements[0].start)
          .sort()
          .join(),
        [demand, imports],
      );
    }
    return [...distinct.values()]
      .sort(([one, few], [other, more]) => few - more || sizeOf(one) - sizeOf(other))
      .map(([demand]) => demand);
  }

  /** Takes every demand that does not tie the new file to the old one, and then drops those that gain nothing. */
  private async bestSplitOf(file: Module, mayGoOn: () => Promise<boolean>): Promise<Split | undefined> {
    const countWith = (demands: readonly Set<Declaration>[]): number =>
      this.countAfter(new Map([[file, unionOf(demands)]]));
    let [best, fewest]: [Set<Declaration>[], number] = [[], this.graph.modules.length];
    const taken: Set<Declaration>[] = [];
    for (const demand of this.demandsOn(file)) {
      if (!(await mayGoOn())) break;
      const count = countWith([...taken, demand]);
      if (count < Infinity) taken.push(demand);
      if (count < fewest) [best, fewest] = [[...taken], count];
    }
    for (const demand of best.toSorted((one, other) => sizeOf(other) - sizeOf(one))) {
      const rest = best.filter((each) => each !== demand);
      const count = rest.length > 0 && (await mayGoOn()) ? countWith(rest) : Infinity;
      if (count <= fewest) [best, fewest] = [rest, count];
    }
    return best.length > 0 ? { file, moved: unionOf(best), frees: this.graph.modules.length - fewest } : undefined;
  }

  /** Each frees at least its count, whether it is made alone or after those before it. */
  async run(isSafe: (splits: Splits) => Promise<boolean>): Promise<Split[]> {
    const { budget, graph } = this;
    const start = budget.work;
    const mayGoOn = async (): Promise<boolean> => !budget.due || budget.proceed();
    const paths = (file: Module): number =>
      (this.inward.get(file)?.length ?? 0) * (this.outward.get(file)?.length ?? 0);
    const open: Split[] = [];
    for (const file of graph.modules.toSorted((one, other) => paths(other) - paths(one))) {
      const split = await this.bestSplitOf(file, async () => budget.work - start < MOST_WORK && mayGoOn());
      if (split) open.push(split);
    }

    const chosen: Split[] = [];
    const splitsOf = (splits: readonly Split[]): Splits => new Map(splits.map(({ file, moved }) => [file, moved]));
    let count = graph.modules.length;
    while (chosen.length < MOST_MOVES && (await mayGoOn())) {
      const split = open.sort((one, other) => one.frees - other.frees || sizeOf(other.moved) - sizeOf(one.moved)).pop();
      if (!split) break;
      const together = splitsOf([...chosen, split]);
      const after = this.countAfter(together);
      if (count - after < split.frees) {
        if (after < count) open.push({ ...split, frees: count - after });
      } else if ((await isSafe(splitsOf([split]))) && (chosen.length === 0 || (await isSafe(together)))) {
        chosen.push(split);
        count = after;
      }
    }
    return chosen;
  }
}
