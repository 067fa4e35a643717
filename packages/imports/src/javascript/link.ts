// Turns scanned modules into imports, with what only the imported module can tell: types and barrels.
import type { Holder, Import, ImportKind } from "../model.js";
import type { Module } from "./load.js";
import { isDeclarationFile } from "./scan/source.js";
import type { Site } from "./scan/types.js";
import { Symbols } from "./symbols.js";

/** A module that passes on this share of its exports is a barrel, even to an importer that takes all of it. */
const BARREL_SHARE = 0.75;

function isBarrel({ exports, stars }: Module): boolean {
  const own = [...exports.values()].filter((entry) => entry === "value" || entry === "enum").length;
  const passed = stars.length + [...exports.values()].filter((entry) => typeof entry === "object").length;
  return passed > 0 && passed >= BARREL_SHARE * (passed + own);
}

export class Linker {
  readonly symbols = new Symbols();
  private readonly barrels: ReadonlySet<Module>;

  constructor(modules: readonly Module[]) {
    this.barrels = new Set(modules.filter(isBarrel));
  }

  kindOf({ kind, needs }: Site, target: Module): ImportKind {
    if (isDeclarationFile(target.id)) return "type";
    if (kind !== "static" || needs === undefined) return kind;
    const isNeeded = needs.some(({ name, enumCounts, isCopied }) => {
      const { meaning } = this.symbols.define(target, name);
      return meaning === "value" || (meaning === "enum" && !isCopied) || (meaning === "const-enum" && enumCounts);
    });
    return isNeeded ? "static" : "type";
  }

  describe(module: Module, site: Site, target: Module, kind: ImportKind): Import {
    const { line, specifier, reexport, defaultAs } = site;
    const names = [...new Set(site.names)];
    const isWhole = names.length === 0 || names.includes("*");
    // To another package, an entry point is the only way in.
    const isNear = target.packageName === module.packageName;
    const holders = isWhole || !isNear ? undefined : this.holdersOf(site, names, target);
    const barrel = isWhole ? isNear && this.barrels.has(target) : holders !== undefined;
    const found: Import = { file: module.id, imported: target.id, line, specifier, kind, names, reexport, barrel };
    if (defaultAs !== undefined) found.defaultAs = defaultAs;
    if (holders) found.holders = holders;
    return found;
  }

  /** The module that defines a name, or the foreign package. Advice never leads into another package's sources. */
  private holderOf(barrel: Module, name: string): string {
    const { module, hops } = this.symbols.define(barrel, name);
    for (const hop of hops) {
      const [target, { specifier }] = [hop.module.targets[hop.site], hop.module.sites[hop.site]];
      if (typeof target === "string") return specifier.startsWith(".") ? hop.module.id : specifier;
      if (target.packageName !== barrel.packageName) return hop.module.id;
    }
    return module.id;
  }

  /** Undefined if the target defines one of the names itself, so that the import cannot do without it. */
  private holdersOf(site: Site, names: readonly string[], target: Module): Holder[] | undefined {
    const byHolder = new Map<string, string[]>();
    for (const name of names) {
      const holder = this.holderOf(target, name);
      if (holder === target.id) return undefined;
      byHolder.set(holder, [...(byHolder.get(holder) ?? []), name]);
    }
    return Array.from(byHolder, ([module, held]) => {
      const needs = site.needs?.filter(({ name }) => held.includes(name));
      return { module, names: held, kind: this.kindOf({ ...site, needs }, target) };
    });
  }
}
