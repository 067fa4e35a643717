// The imports and exports of one module, as the passes over its tree gather them.
import type { Node } from "oxc-parser";
import type { ImportKind } from "../../model.js";
import type { Export, Site } from "./types.js";

/** A local name for something imported. `name` is `*` for the whole module. */
export interface Binding {
  site: number;
  name: string;
  isType?: boolean;
}

export class ModuleRecord {
  readonly sites: Site[] = [];
  readonly exports = new Map<string, Export>();
  readonly stars: number[] = [];
  readonly bindings = new Map<string, Binding>();
  /** The local names of imports that are exported again. */
  readonly passedOn = new Set<string>();
  readonly siteOfCall = new Map<Node, number>();

  constructor(private readonly placeOf: (offset: number) => Pick<Site, "offset" | "line">) {}

  /** Returns the site's number. */
  add(specifier: string, offset: number, kind: ImportKind, details: Partial<Site> = {}): number {
    const place = this.placeOf(offset);
    return this.sites.push({ specifier, ...place, kind, isRequire: false, names: [], reexport: false, ...details }) - 1;
  }
}
