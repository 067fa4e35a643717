// The imports within one tangle, as they stand once some files are split in two.
import { strongComponents } from "@feedarc/graph-core";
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
  /** The links' sources, and their targets. */
  private readonly plain: Int32Array[];
  private readonly linksAt = new Map<Module, number[]>();

  constructor(
    readonly modules: readonly Module[],
    readonly links: readonly Link[],
  ) {
    this.numbers = new Map(modules.map((module, number) => [module, number]));
    this.plain = (["from", "to"] as const).map((end) =>
      Int32Array.from(links, (link) => this.numbers.get(link[end]) as number),
    );
    for (const module of modules) this.linksAt.set(module, []);
    for (const [number, { from, to }] of links.entries())
      for (const end of [from, to]) this.linksAt.get(end)?.push(number);
  }

  /** The new files are numbered after the old ones. */
  private nodesOf(module: Module, [old, moved]: Ends, splits: Splits): number[] {
    const nodes = old ? [this.numbers.get(module) as number] : [];
    if (moved) nodes.push(this.modules.length + [...splits.keys()].indexOf(module));
    return nodes;
  }

  private arcsOf(link: Link, splits: Splits): [source: number, target: number][] {
    const targets = this.nodesOf(link.to, targetsOf(link, splits), splits);
    return this.nodesOf(link.from, sourcesOf(link, splits), splits).flatMap((source) =>
      targets.map((target): [number, number] => [source, target]),
    );
  }

  /** Each node's strong component, and the components that hold a cycle. */
  private componentsAfter(splits: Splits): { componentOf: Int32Array; cyclic: Set<number> } {
    const { links, plain } = this;
    const changed = new Set([...splits.keys()].flatMap((file) => this.linksAt.get(file) ?? []));
    const added = [...changed].flatMap((link) => this.arcsOf(links[link], splits));
    // The old file exports the names again.
    for (const file of splits.keys()) added.push(this.nodesOf(file, [true, true], splits) as [number, number]);
    const arcCount = links.length + added.length;
    const [sources, targets] = [0, 1].map((end) => {
      const nodes = new Int32Array(arcCount);
      nodes.set(plain[end]);
      for (const [place, arc] of added.entries()) nodes[links.length + place] = arc[end];
      return nodes;
    });
    const without = new Uint8Array(arcCount);
    for (const link of changed) without[link] = 1;
    const { componentOf } = strongComponents(
      { nodeCount: this.modules.length + splits.size, arcCount, sources, targets },
      without,
    );
    const cyclic = new Set<number>();
    for (let arc = 0; arc < arcCount; arc++) {
      if (!without[arc] && componentOf[sources[arc]] === componentOf[targets[arc]])
        cyclic.add(componentOf[sources[arc]]);
    }
    return { componentOf, cyclic };
  }

  /** How many files lie on cycles, new ones included, and the old files whose new ones do. Undefined if two parts need each other. */
  cyclesAfter(splits: Splits): { count: number; cyclic: Module[] } | undefined {
    const { componentOf, cyclic } = this.componentsAfter(splits);
    const parts = Array.from(splits.keys(), (file) =>
      this.nodesOf(file, [true, true], splits).map((node) => componentOf[node]),
    );
    if (parts.some(([old, moved]) => old === moved)) return undefined;
    const count = componentOf.reduce((sum, component) => sum + +cyclic.has(component), 0);
    return { count, cyclic: [...splits.keys()].filter((_, place) => cyclic.has(parts[place][1])) };
  }

  /** The imports that then lie on no cycle. */
  freedLinks(splits: Splits): Link[] {
    const { componentOf } = this.componentsAfter(splits);
    return this.links.filter((link) =>
      this.arcsOf(link, splits).every(([source, target]) => componentOf[source] !== componentOf[target]),
    );
  }
}
