// Follows a name through imports to the module, function or class that it stands for.
import type { Binding, ClassValue, FunctionValue } from "./actions.js";
import type { Clause } from "./clauses.js";
import type { Module, Modules } from "./modules.js";
import type { Link, Place, Resolver } from "./resolve.js";

/** `module` defines the name. With a `place`, the name is a module itself. */
export interface Origin {
  module?: Module;
  value?: FunctionValue | ClassValue;
  place?: Place;
}

const LONGEST_WAY = 50;

export const lastOf = ({ chain }: Link): Place => chain[chain.length - 1];

export class Names {
  private readonly starred = new Map<Module, Map<string, Module>>();
  private readonly offered = new Map<Module, ReadonlySet<string>>();

  constructor(
    readonly modules: Modules,
    readonly resolver: Resolver,
  ) {}

  linkOf(module: Module, clause: Clause): Link | undefined {
    const found = clause.path && this.resolver.resolve(module.path, clause);
    return found && "chain" in found ? found : undefined;
  }

  /** What `from module import *` binds. */
  offeredBy(module: Module): ReadonlySet<string> {
    if (module.publicNames?.whole) return module.publicNames.names;
    const known = this.offered.get(module);
    if (known) return known;
    const names = new Set(module.publicNames?.names);
    this.offered.set(module, names);
    for (const name of module.body.bindings.keys()) if (!name.startsWith("_")) names.add(name);
    for (const name of this.starredInto(module).keys()) if (!name.startsWith("_")) names.add(name);
    return names;
  }

  /** The names that a module's imports of `*` bind, each with the module that it comes from. */
  starredInto(module: Module): ReadonlyMap<string, Module> {
    const known = this.starred.get(module);
    if (known) return known;
    const sources = new Map<string, Module>();
    this.starred.set(module, sources);
    for (const clause of module.clauses) {
      const link = clause.name === "*" && clause.atLoad ? this.linkOf(module, clause) : undefined;
      const from = this.modules.at(link && lastOf(link).file);
      if (from) for (const name of this.offeredBy(from)) if (!sources.has(name)) sources.set(name, from);
    }
    return sources;
  }

  binds(module: Module, name: string): boolean {
    return module.body.bindings.has(name) || this.starredInto(module).has(name);
  }

  /** Nothing is known of a name that is bound in several ways. */
  originOfBindings(module: Module, bindings: readonly Binding[], steps = 0): Origin {
    const [{ clause, value }] = bindings;
    if (!clause || bindings.some((each) => !each.clause)) {
      return { module, value: bindings.length === 1 ? value : undefined };
    }
    const link = this.linkOf(module, clause);
    if (!link || link.isMadeUp) return {};
    if (clause.name === undefined) return { place: clause.alias ? lastOf(link) : link.chain[0] };
    return this.memberOf(lastOf(link), clause.name, steps + 1, module);
  }

  /** The module that defines a name which this one has, under that same name. The last one need not be parsed. */
  holderOf(module: Module, name: string, steps = 0): Module | undefined {
    const clause = module.imported.get(name);
    const hasStar = !clause && module.imported.has("*");
    const starred = hasStar && !module.body.bindings.has(name) ? this.starredInto(module).get(name) : undefined;
    if (!clause && !starred) return module;
    const link = clause?.name === name ? this.linkOf(module, clause) : undefined;
    const next = starred ?? (link && !link.submodule ? this.modules.at(lastOf(link).file) : undefined);
    return next && steps < LONGEST_WAY ? this.holderOf(next, name, steps + 1) : undefined;
  }

  originOf(module: Module, name: string, steps = 0): Origin | undefined {
    if (steps > LONGEST_WAY) return {};
    const bindings = module.body.bindings.get(name);
    if (bindings) return this.originOfBindings(module, bindings, steps);
    const from = this.starredInto(module).get(name);
    return from && (this.originOf(from, name, steps + 1) ?? {});
  }

  /** A package that is the `asker` itself, as in `from . import x`, does not have the name yet. */
  memberOf(place: Place, name: string, steps = 0, asker?: Module): Origin {
    const [module, child] = [this.modules.at(place.file), this.resolver.childOf(place, name)];
    const bound = module && module !== asker ? this.originOf(module, name, steps) : undefined;
    return bound ?? { place: child };
  }
}
