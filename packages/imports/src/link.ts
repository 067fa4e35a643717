// Turns scanned modules into imports, with what only the imported module can tell: types and barrels.
import type { Holder, Import, ImportKind } from "./model.js";
import type { Module } from "./project/load.js";
import { isDeclarationFile } from "./scan/source.js";
import type { Site } from "./scan/types.js";
import { Symbols } from "./symbols.js";

/** A module that passes on this share of its exports is a barrel, even to an importer that takes all of it. */
const BARREL_SHARE = 0.75;

function isBarrel({ exports, stars }: Module): boolean {
  const own = [...exports.values()].filter((entry) => entry === "value").length;
  const passed = stars.length + [...exports.values()].filter((entry) => typeof entry === "object").length;
  return passed > 0 && passed >= BARREL_SHARE * (passed + own);
}

export class Linker {
  private readonly symbols = new Symbols();
  private readonly barrels: ReadonlySet<Module>;

  constructor(modules: readonly Module[]) {
    this.barrels = new Set(modules.filter(isBarrel));
  }

  kindOf({ kind, needs }: Site, target: Module): ImportKind {
    if (isDeclarationFile(target.id)) return "type";
    if (kind !== "static" || needs === undefined) return kind;
    const isNeeded = needs.some(({ name, enumCounts }) => {
      const { meaning } = this.symbols.define(target, name);
      return meaning === "value" || (meaning === "const-enum" && enumCounts);
    });
    return isNeeded ? "static" : "type";
  }

  describe(module: Module, site: Site, target: Module, kind: ImportKind): Import {
    const { line, specifier, reexport, defaultAs } = site;
    const names = [...new Set(site.names)];
    const isWhole = names.length === 0 || names.includes("*");
    const holders = isWhole ? undefined : this.holdersOf(site, names, target);
    const barrel = isWhole ? this.barrels.has(target) : holders !== undefined;
    const found: Import = { file: module.id, imported: target.id, line, specifier, kind, names, reexport, barrel };
    if (defaultAs !== undefined) found.defaultAs = defaultAs;
    if (holders) found.holders = holders;
    return found;
  }

  /** Undefined if the target defines one of the names itself, so that the import cannot do without it. */
  private holdersOf(site: Site, names: readonly string[], target: Module): Holder[] | undefined {
    const byHolder = new Map<string, string[]>();
    for (const name of names) {
      const { holder } = this.symbols.define(target, name);
      if (holder === target.id) return undefined;
      byHolder.set(holder, [...(byHolder.get(holder) ?? []), name]);
    }
    return Array.from(byHolder, ([module, held]) => {
      const needs = site.needs?.filter(({ name }) => held.includes(name));
      return { module, names: held, kind: this.kindOf({ ...site, needs }, target) };
    });
  }
}
