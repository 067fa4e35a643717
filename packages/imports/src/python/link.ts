// Turns each module's clauses into imports between modules, and accounts for those that lead nowhere.
import { join } from "node:path";
import type { Tree } from "../language.js";
import type { Holder, Import, ImportFacts, ImportProblem } from "../model.js";
import { boundBy, type PlacedClause, specifierOf } from "./clauses.js";
import type { Module } from "./modules.js";
import { lastOf, type Names } from "./names.js";
import type { Link } from "./resolve.js";
import { STANDARD_LIBRARY } from "./standard-library.js";

/** What one statement takes from one module. */
export interface Linked {
  import: Import;
  module: Module;
  imported: Module;
  clauses: PlacedClause[];
}

/** Where a clause's arc leads. A compiled module has no file. */
interface Target {
  file?: string;
  missing?: string;
  isSubmodule: boolean;
}

export class Linker {
  readonly linked: Linked[] = [];
  readonly problems: ImportProblem[] = [];
  readonly leftOut: Partial<ImportFacts["leftOut"]> = {};
  /** The top-level names that were taken for installed packages, with the number of their imports. */
  readonly installed = new Map<string, number>();
  /** By module: the names that others take from it. */
  private readonly taken = new Map<Module, Set<string>>();

  constructor(
    private readonly tree: Tree,
    private readonly names: Names,
  ) {}

  private leaveOut(reason: keyof ImportFacts["leftOut"]): void {
    this.leftOut[reason] = (this.leftOut[reason] ?? 0) + 1;
  }

  private counts({ kind }: PlacedClause): boolean {
    return kind === "static" || this.tree.counts === "all";
  }

  /** A folder with no `__init__.py` yields to a name of its package. */
  private targetOf(module: Module, { name = "*" }: PlacedClause, link: Link): Target {
    const { key, file } = lastOf(link);
    const binds = (): boolean => {
      const owner = file === undefined ? undefined : this.names.modules.reach(file);
      const bindings = owner === module ? owner.body.bindings.get(name) : undefined;
      if (bindings) return bindings.some(({ clause }) => clause?.name !== name || clause.path?.length);
      return owner !== undefined && this.names.binds(owner, name);
    };
    if (link.submodule && (link.submodule.kind !== "namespace" || !binds())) {
      return { file: link.submodule.file, isSubmodule: true };
    }
    // In `__init__.py`, `from . import x` of a name that it does not define is of a missing file.
    const asksItself = module.isPackage && file === module.path && name !== "*";
    return asksItself && !binds() ? { missing: join(key, name), isSubmodule: true } : { file, isSubmodule: false };
  }

  link(module: Module): void {
    const statements = new Map<string, Linked | undefined>();
    for (const clause of module.clauses) {
      const { line, kind, path, name = "*" } = clause;
      if (!path) {
        if (!this.counts(clause) || this.tree.isExternal(module.id)) this.leaveOut("computed");
        else
          this.problems.push({
            type: "unresolved",
            cause: "computed",
            file: module.id,
            line,
            message: "imports a computed name",
          });
        continue;
      }
      const found = this.names.resolver.resolve(module.path, clause);
      if (!found) {
        const isNews = !STANDARD_LIBRARY.has(path[0]) && /^[^_]/.test(path[0] ?? "") && !this.tree.isExternal(path[0]);
        if (isNews) this.installed.set(path[0], (this.installed.get(path[0]) ?? 0) + 1);
        continue;
      }
      const target: Target =
        "missing" in found ? { ...found, isSubmodule: path.length === 0 } : this.targetOf(module, clause, found);
      const specifier = specifierOf(target.isSubmodule ? { ...clause, path: [...path, name] } : clause);
      const key = `${line} ${kind} ${specifier}`;
      if (!statements.has(key)) statements.set(key, this.start(module, clause, specifier, target));
      statements.get(key)?.clauses.push(clause);
      statements.get(key)?.import.names.push(target.isSubmodule ? "*" : name);
      const owner = target.isSubmodule || kind === "type" ? undefined : this.names.modules.at(target.file);
      if (owner) this.taken.set(owner, (this.taken.get(owner) ?? new Set<string>()).add(name));
    }
  }

  private reportMissing({ id }: Module, clause: PlacedClause, specifier: string, key: string): void {
    const { isExternal, files } = this.tree;
    const beginnings = Array.from(specifier.matchAll(/\w(?=\.|$)/g), ({ index }) => specifier.slice(0, index + 1));
    if (!this.counts(clause) || clause.isOptional || beginnings.some(isExternal)) return;
    const message = `imports "${specifier}", which leads to no file`;
    if (files.isExcluded(`${key}.py`) || files.isExcluded(key, "/")) this.leaveOut("excluded");
    else this.problems.push({ type: "unresolved", file: id, line: clause.line, detail: specifier, message });
  }

  private start(module: Module, clause: PlacedClause, specifier: string, target: Target): Linked | undefined {
    const { line, kind } = clause;
    if (target.missing !== undefined) this.reportMissing(module, clause, specifier, target.missing);
    if (target.file === undefined) return undefined;
    if (kind !== "static" && !this.counts(clause)) return void this.leaveOut(kind);
    const imported = this.names.modules.reach(target.file);
    if (!imported) return void this.leaveOut("excluded");
    const ends = { file: module.id, imported: imported.id };
    const each = { ...ends, line, specifier, kind, names: [], reexport: false, barrel: false };
    const linked = { import: each, module, imported, clauses: [] };
    this.linked.push(linked);
    return linked;
  }

  /** Marks the re-exports and the imports of barrels, once every module is linked. */
  finish(): void {
    for (const linked of this.linked) {
      linked.import.names = [...new Set(linked.import.names)];
      linked.import.reexport = linked.clauses.some((clause) => this.isReexport(linked.module, clause));
      if (linked.imported.isPackage && linked.imported !== linked.module) this.markBarrel(linked);
    }
  }

  private isReexport(module: Module, clause: PlacedClause): boolean {
    if (!clause.isGlobal || (clause.kind === "static" && !clause.atLoad)) return false;
    const [name, { publicNames }] = [boundBy(clause), module];
    if (publicNames?.names.has(name) || this.taken.get(module)?.has(name)) return true;
    if (clause.alias !== undefined && clause.alias === (clause.name ?? clause.path?.join("."))) return true;
    return module.isPackage && clause.name !== undefined && (name === "*" || !(publicNames?.whole || name[0] === "_"));
  }

  private markBarrel({ import: each, imported }: Linked): void {
    if (each.names.includes("*")) {
      const passesOn = imported.clauses.some((one) => one.atLoad && one.name && this.names.linkOf(imported, one));
      each.barrel =
        passesOn && !each.reexport && [...imported.body.bindings.values()].every(([{ value }]) => value === undefined);
      return;
    }
    const holders = new Map<string, Holder>();
    for (const name of each.names) {
      const module = this.names.holderOf(imported, name);
      if (!module || module === imported) return;
      const holder = holders.get(module.id) ?? { module: module.id, names: [], kind: each.kind };
      holders.set(module.id, holder);
      holder.names.push(name);
    }
    Object.assign(each, { barrel: true, holders: [...holders.values()] });
  }
}
