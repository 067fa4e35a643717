// Turns scanned modules into imports, with what only the imported module can tell: types and barrels.
import type { Import, ImportKind } from "./model.js";
import type { Module } from "./project/load.js";
import { isDeclarationFile } from "./scan/parse.js";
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
    const { line, specifier, reexport } = site;
    const names = [...new Set(site.names)];
    const found: Import = {
      file: module.id,
      imported: target.id,
      line,
      specifier,
      kind,
      names,
      reexport,
      barrel: false,
    };
    if (names.length === 0 || names.includes("*")) return { ...found, barrel: this.barrels.has(target) };
    const byHolder = new Map<string, string[]>();
    for (const name of names) {
      const { holder } = this.symbols.define(target, name);
      if (holder === target.id) return found;
      byHolder.set(holder, [...(byHolder.get(holder) ?? []), name]);
    }
    return { ...found, barrel: true, holders: Array.from(byHolder, ([module, names]) => ({ module, names })) };
  }
}
