// Follows an exported name through re-exports to the module that defines it.
import type { Module } from "./project/load.js";
import type { Meaning } from "./scan/types.js";

export interface Definition {
  /** A module's id, or the specifier of another package. */
  holder: string;
  meaning: Meaning;
}

export class Symbols {
  private readonly starred = new Map<Module, Map<string, Module>>();

  /** For each name that a module has by `export *`, the module that exports it by name. */
  private starredNames(module: Module): Map<string, Module> {
    let names = this.starred.get(module);
    if (names) return names;
    names = new Map();
    const reached = new Set([module]);
    for (const each of reached) {
      for (const name of each.exports.keys()) if (name !== "default" && !names.has(name)) names.set(name, each);
      for (const site of each.stars) if (typeof each.targets[site] === "object") reached.add(each.targets[site]);
    }
    this.starred.set(module, names);
    return names;
  }

  /** A name that cannot be followed further counts as a value of the last module reached. */
  define(start: Module, startName: string): Definition {
    let [module, name] = [start, startName];
    let isType = false;
    const followed = new Set<object>();
    const at = (holder: string, meaning: Meaning): Definition => ({ holder, meaning: isType ? "type" : meaning });
    while (name !== "*") {
      if (!module.exports.has(name) && module.stars.length > 0) module = this.starredNames(module).get(name) ?? module;
      const entry = module.exports.get(name) ?? "value";
      if (typeof entry === "string") return at(module.id, entry);
      if (followed.has(entry)) break;
      followed.add(entry);
      isType ||= entry.isType === true;
      const target = module.targets[entry.site];
      if (typeof target === "string") {
        const { specifier } = module.sites[entry.site];
        return at(target === "foreign" && !specifier.startsWith(".") ? specifier : module.id, "value");
      }
      [module, name] = [target, entry.name];
    }
    return at(module.id, "value");
  }
}
