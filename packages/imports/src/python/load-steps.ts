// What each module does while it is imported: it loads others, sets its names and reads theirs.
import { basename, dirname, join } from "node:path";
import type { Read, Step } from "../loading/steps.js";
import type { Action, Circumstances, FunctionValue, Use } from "./actions.js";
import { catches } from "./branches.js";
import type { Clause } from "./clauses.js";
import { addPath } from "./mentions.js";
import type { Module, Scope } from "./modules.js";
import { lastOf, type Names, type Origin } from "./names.js";
import { keyOf, type Link, type Place } from "./resolve.js";

const DEEPEST_CALL = 8;
/** Two slots that are no names. Nothing sets the second, so a read of it cannot fail. */
const [ENDED, NEVER_MISSING] = ["(ended)", "(never missing)"];

/** A package's attribute for a submodule is one of its names, and is set when that submodule ends. */
const slotOf = (key: string, name: string): string => `${key}\0${name}`;

/** Where code runs: in which module's file and scope, and through which call at load. */
interface Frame {
  module: Module;
  scope: Scope;
  depth: number;
  call?: Circumstances & { line: number };
}

/** The modules that a clause runs, in order. Those around the importer have been started already. */
export function loadedBy(names: Names, module: Module, clause: Clause): Module[] {
  const link = names.linkOf(module, clause);
  if (!link) return [];
  const listed = clause.name === "*" ? names.modules.at(lastOf(link).file)?.publicNames?.names : undefined;
  const more = Array.from(listed ?? [], (name) => names.resolver.childOf(lastOf(link), name));
  const isStarted = ({ key }: Place): boolean => module.path.startsWith(key) && /[\\/]/.test(module.path[key.length]);
  const isRead = (place: Place): boolean =>
    clause.name === undefined ? !clause.alias : place === lastOf(link) && !link.submodule;
  const places = link.chain.filter((place) => !isStarted(place) || isRead(place) || place === link.chain.at(-1));
  return [...places, link.submodule, ...more].flatMap((place) => names.modules.at(place?.file) ?? []);
}

/** Unfolds the code of one module, with the functions that it calls. */
export class Run {
  readonly steps: Step[] = [];
  /** The module's own dotted names that are read, other than by annotations. */
  readonly needed = new Set<string>();
  private readonly called = new Set<FunctionValue>();
  /** The slots that have been read, and the modules that have been loaded. */
  private readonly done = new Set<string>();
  private readonly bound = new Set<string>();

  constructor(
    private readonly names: Names,
    private readonly loading: Module,
  ) {
    const key = keyOf(loading.path);
    // The name of a submodule is set once that has ended, which may be long before its package binds it.
    for (const name of loading.isPackage ? loading.body.bindings.keys() : []) {
      const child = names.resolver.placeAt(join(key, name));
      if (child && child.kind !== "namespace") this.set(name, slotOf(child.key, ENDED));
    }
    this.perform({ module: loading, scope: loading.body, depth: 0 });
    for (const slot of [slotOf(key, ENDED), slotOf(dirname(key), basename(key))])
      this.steps.push({ type: "set", slot });
  }

  private perform(frame: Frame): void {
    for (const action of frame.scope.actions) {
      // A function's branches depend on its arguments, which are not known.
      if (action.type === "bind") !frame.call && this.set(action.name);
      else if (frame.call && action.conditional) continue;
      else if (action.type === "use") this.use(frame, action);
      else this.import(frame, action);
    }
  }

  private set(name: string, copyOf?: string): void {
    const slot = slotOf(keyOf(this.loading.path), name);
    this.steps.push(copyOf && !this.bound.has(name) ? { type: "set", slot, copyOf } : { type: "set", slot });
    this.bound.add(name);
  }

  private read({ module, call }: Frame, now: Circumstances, line: number, error: string, key: string, name: string) {
    if (catches(now.caught, error) || catches(call?.caught ?? "", error)) return;
    const slot = slotOf(key, this.earliestFor(key, name));
    const read: Read = { type: "read", slot, file: module.id, line, name, effect: "throws" };
    if (error !== "NameError") read.isImported = true;
    if (now.conditional || call?.conditional) read.conditional = true;
    // A second read of a slot cannot fail where the first did not.
    if (this.done.has(slot)) return;
    if (!read.conditional) this.done.add(slot);
    if (call) read.calledFrom = { file: this.loading.id, line: call.line };
    this.steps.push(read);
  }

  /** A module's `__getattr__` may answer for any name, from the moment that it is defined. */
  private earliestFor(key: string, name: string): string {
    const { modules, resolver } = this.names;
    const module = modules.at(resolver.placeAt(key)?.file);
    if (!module?.hasFallback || !module.body.bindings.has("__getattr__")) return name;
    const earliest = [...module.body.bindings.keys()].find((each) => each === name || each === "__getattr__") ?? name;
    const mayComeSooner = module.imported.has("*") || resolver.placeAt(join(key, name));
    return mayComeSooner && earliest !== name ? NEVER_MISSING : earliest;
  }

  private import(frame: Frame, action: Extract<Action, { type: "import" }>): void {
    const { clause } = action;
    const { line, name } = clause;
    const link = this.names.linkOf(frame.module, clause);
    const loaded = loadedBy(this.names, frame.module, clause);
    for (const [place, { id }] of loaded.entries()) {
      // Advice on a barrel replaces the load of that line, so each line keeps its last.
      const step = `${id}:${line}`;
      if (!this.done.has(place < loaded.length - 1 ? id : step)) this.steps.push({ type: "load", module: id, line });
      this.done.add(id).add(step);
    }
    if (!link || link.isMadeUp || name === undefined) return;
    // A submodule that is half loaded is still found, in sys.modules.
    if (name === "*") this.importAll(frame, action, link);
    else if (!link.submodule) this.read(frame, action, line, "ImportError", lastOf(link).key, name);
  }

  /** With `__all__` set, a name that is missing is an error. Before that, it is just not copied. */
  private importAll(frame: Frame, action: Circumstances & { clause: Clause }, link: Link): void {
    const place = lastOf(link);
    const from = this.names.modules.at(place.file);
    if (!from) return;
    const firstLoad = from.clauses.find((each) => each.atLoad && loadedBy(this.names, from, each).length > 0);
    const isListed = from.publicNames?.whole && from.publicNames.line < (firstLoad?.line ?? Infinity);
    for (const name of this.names.offeredBy(from)) {
      const isSubmodule = this.names.resolver.childOf(place, name) !== undefined;
      if (isListed && !isSubmodule) this.read(frame, action, action.clause.line, "AttributeError", place.key, name);
      this.set(name, isListed || isSubmodule ? undefined : slotOf(place.key, name));
    }
  }

  private use(frame: Frame, use: Use): void {
    const { module, scope, call } = frame;
    const [name, ...attributes] = use.path;
    const local = call && scope.bindings.get(name);
    if (!local && !this.names.binds(module, name)) return;
    if (!local && module === this.loading && !use.isAnnotation) addPath(use.path, this.needed);
    const mayBeUnset = module !== this.loading || (!module.body.bindings.has(name) && this.bound.has(name));
    if (!local && mayBeUnset && !module.hasFallback) {
      this.read(frame, use, use.line, "NameError", keyOf(module.path), name);
    }
    if (attributes.length === 0 && !use.isCall) return;
    let origin = local ? this.names.originOfBindings(module, local) : (this.names.originOf(module, name) ?? {});
    for (const [step, attribute] of attributes.entries()) {
      const { place, value } = origin;
      if (place) this.read(frame, use, use.line, "AttributeError", place.key, attribute);
      if (step === attributes.length - 1 && !use.isCall) return;
      origin = place
        ? this.names.memberOf(place, attribute)
        : { module: origin.module, value: value && "methods" in value ? value.methods.get(attribute) : undefined };
    }
    if (use.isCall) this.call(frame, use, origin);
  }

  private call({ depth, call }: Frame, use: Use, { module, value }: Origin): void {
    const target = value && "methods" in value ? value.methods.get("__init__") : value;
    if (!module || !target || depth >= DEEPEST_CALL || this.called.has(target)) return;
    const caught = `${call?.caught ?? ""} ${use.caught}`.trim();
    const conditional = use.conditional || Boolean(call?.conditional);
    if (depth > 0 || !(conditional || caught)) this.called.add(target);
    const scope = module.scopeOfCall(target);
    this.perform({ module, scope, depth: depth + 1, call: { line: call?.line ?? use.line, conditional, caught } });
  }
}
