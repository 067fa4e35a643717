// Follows an exported name through re-exports to the module that defines it.
import type { Module } from "./load.js";
import type { Meaning } from "./scan/types.js";

/** A re-export that a name passes through. */
export interface Hop {
  module: Module;
  site: number;
}

export interface Definition {
  /** The last module of the project that was reached, and the name that it exports. */
  module: Module;
  name: string;
  meaning: Meaning;
  hops: Hop[];
}

export class Symbols {
  private readonly starred = new Map<Module, Map<string, Hop[]>>();

  /** For each name that a module has by `export *`, the way to the module that exports it by name. */
  private starredNames(module: Module): Map<string, Hop[]> {
    let names = this.starred.get(module);
    if (names) return names;
    names = new Map();
    const reached = new Map<Module, Hop[]>([[module, []]]);
    // Values first: a name that `export type *` passes on is a value too if another way leads to it.
    for (const kinds of [["static"], ["static", "type"]]) {
      for (const [each, hops] of reached) {
        for (const name of each.exports.keys()) if (name !== "default" && !names.has(name)) names.set(name, hops);
        for (const site of each.stars) {
          const target = each.targets[site];
          if (typeof target !== "object" || reached.has(target)) continue;
          if (kinds.includes(each.sites[site].kind === "type" ? "type" : "static"))
            reached.set(target, [...hops, { module: each, site }]);
        }
      }
    }
    this.starred.set(module, names);
    return names;
  }

  /** All that a module exports. */
  namesOf(module: Module): string[] {
    return [...new Set([...module.exports.keys(), ...this.starredNames(module).keys()])];
  }

  /** A name that cannot be followed further counts as a value of the last module reached. */
  define(start: Module, startName: string): Definition {
    let [module, name] = [start, startName];
    let isType = false;
    const hops: Hop[] = [];
    const followed = new Set<object>();
    const here = (meaning: Meaning): Definition => ({ module, name, meaning: isType ? "type" : meaning, hops });
    while (name !== "*") {
      const isStarred = !module.exports.has(name) && module.stars.length > 0;
      for (const hop of (isStarred && this.starredNames(module).get(name)) || []) {
        hops.push(hop);
        isType ||= hop.module.sites[hop.site].kind === "type";
        module = hop.module.targets[hop.site] as Module;
      }
      const entry = module.exports.get(name) ?? "value";
      if (typeof entry === "string") return here(entry);
      if (followed.has(entry)) break;
      followed.add(entry);
      isType ||= entry.isType === true;
      hops.push({ module, site: entry.site });
      const target = module.targets[entry.site];
      if (typeof target === "string") break;
      [module, name] = [target, entry.name];
    }
    return here("value");
  }
}
