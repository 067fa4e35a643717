// The imports within one tangle, as they stand once some files are split in two.
import { tanglesOf } from "../../components.js";
import type { Module } from "../load.js";
import type { Site } from "../scan/types.js";
import type { Declaration } from "./declarations.js";

/** A static import within the tangle. */
export interface Link {
  from: Module;
  to: Module;
  site: Site;
  /** The site's number. */
  number: number;
  /** The declarations of `to` that it takes, if it could take them from another file. Undefined stands for any other name. */
  takes: readonly (Declaration | undefined)[];
  /** The declarations of `from` that use it. It also stays where it is if it is passed on, or nothing uses it. */
  users: readonly Declaration[];
}

/** By file: the declarations that go to a new file. */
export type Splits = ReadonlyMap<Module, ReadonlySet<Declaration>>;

/** Whether the old part is among the ends, and whether the new one is. */
export type Ends = [old: boolean, moved: boolean];

function endsAmong(
  declarations: readonly (Declaration | undefined)[],
  moved: ReadonlySet<Declaration | undefined> | undefined,
): Ends {
  if (!moved || declarations.length === 0) return [true, false];
  return [declarations.some((each) => !moved.has(each)), declarations.some((each) => moved.has(each))];
}

export function sourcesOf({ from, site, users }: Pick<Link, "from" | "site" | "users">, splits: Splits): Ends {
  const [old, moved] = endsAmong(users, splits.get(from));
  return [old || site.reexport, moved];
}

export const targetsOf = ({ to, takes }: Link, splits: Splits): Ends => endsAmong(takes, splits.get(to));

export class SplitGraph {
  private readonly numbers: Map<Module, number>;

  constructor(
    readonly modules: readonly Module[],
    readonly links: readonly Link[],
  ) {
    this.numbers = new Map(modules.map((module, number) => [module, number]));
  }

  /** How many files lie on cycles, new ones included, and the old files whose new ones do. Undefined if two parts need each other. */
  cyclesAfter(splits: Splits): { count: number; cyclic: Module[] } | undefined {
    const files = [...splits.keys()];
    const size = this.modules.length;
    const successors = Array.from({ length: size + files.length }, (): number[] => []);
    const numberOf = (module: Module): number => this.numbers.get(module) as number;
    const nodesOf = (module: Module, [old, moved]: Ends): number[] => [
      ...(old ? [numberOf(module)] : []),
      ...(moved ? [size + files.indexOf(module)] : []),
    ];
    for (const link of this.links) {
      const { from, to } = link;
      if (!splits.has(from) && !splits.has(to)) successors[numberOf(from)].push(numberOf(to));
      else
        for (const source of nodesOf(from, sourcesOf(link, splits)))
          successors[source].push(...nodesOf(to, targetsOf(link, splits)));
    }
    // The old file exports the names again.
    for (const [place, file] of files.entries()) successors[numberOf(file)].push(size + place);
    const tangles = tanglesOf(successors);
    const cyclic: Module[] = [];
    for (const members of tangles) {
      for (const node of members.filter((each) => each >= size)) {
        if (members.includes(numberOf(files[node - size]))) return undefined;
        cyclic.push(files[node - size]);
      }
    }
    return { count: tangles.reduce((sum, { length }) => sum + length, 0), cyclic };
  }
}
