// Turns the modules on cycles into the steps of their loading: what they load, set and read, in order.
import type { Node } from "oxc-parser";
import type { Load, Read, Step } from "../../loading/steps.js";
import type { Linker } from "../link.js";
import type { Module } from "../load.js";
import { nameOf } from "../scan/tree.js";
import type { Site } from "../scan/types.js";
import { type Frame, topFrame } from "./calls.js";
import { Evaluator, type Host, type Place } from "./evaluate.js";
import { DEFAULT, declarationOf, namesOf, slotOf, TracedModule } from "./module.js";
import { hasProperties, type ModuleValue, newObject, type Value } from "./values.js";

const WHOLE = "module.exports";

/** The module that is being traced. */
interface Run {
  traced: TracedModule;
  tangle: ReadonlySet<Module>;
  /** The modules that have surely loaded their imports by now. */
  started: Set<Module>;
  statement: Node;
  steps: Step[];
  seen: Set<string>;
}

export class Tracer implements Host {
  /** The imports whose names are read at load. */
  readonly needed = new Set<Site>();
  /** By module: the slots that others read. */
  readonly slotsRead = new Map<Module, Set<string>>();
  private readonly modules = new Map<Module, TracedModule | undefined>();
  private readonly evaluator = new Evaluator(this);
  /** Absent while a module is only prepared: that finds the values of its names, and looks at no other module. */
  private run?: Run;

  constructor(private readonly linker: Linker) {}

  /** Undefined for a module that cannot be parsed here. */
  prepared(module: Module): TracedModule | undefined {
    if (this.modules.has(module)) return this.modules.get(module);
    this.modules.set(module, undefined);
    if (module.isDeep || module.error || module.isSkipped) return undefined;
    const { run } = this;
    this.run = undefined;
    try {
      const traced = new TracedModule(module);
      this.walk(traced, new Evaluator(this));
      this.modules.set(module, traced);
    } catch (error) {
      // The file is gone, or nested too deeply.
      if (!(error instanceof RangeError) && (error as NodeJS.ErrnoException).syscall === undefined) throw error;
    } finally {
      this.run = run;
    }
    return this.modules.get(module);
  }

  /** The step of a site that loads a module of the project when its importer loads. */
  loadOf(module: Module, site: number): Load | undefined {
    const target = module.targets[site];
    if (typeof target === "string" || this.linker.kindOf(module.sites[site], target) !== "static") return undefined;
    return { type: "load", module: target.id, line: module.sites[site].line };
  }

  /** Every static import, in the order in which it runs. */
  loadsOf(module: Module, accepts = (_site: Site) => true): Load[] {
    const order = (site: Site): number => +(site.isRequire && !module.isCompiled);
    const sites = [...module.sites.entries()].filter(([, site]) => accepts(site));
    sites.sort(([, one], [, other]) => order(one) - order(other) || one.offset - other.offset);
    return sites.flatMap(([site]) => this.loadOf(module, site) ?? []);
  }

  /** Fills the module's `stepsOf`. The imports that are hoisted stand under the program itself. */
  trace(module: Module, tangle: ReadonlySet<Module>): Step[] {
    const traced = this.prepared(module);
    if (!traced) return this.loadsOf(module);
    const isHoisted = (site: Site): boolean =>
      Boolean(site.patterns || site.isImplicit) ||
      (!module.isCompiled && !site.isRequire && site.callLength === undefined);
    traced.stepsOf.set(traced.program, this.loadsOf(module, isHoisted));
    this.run = { traced, tangle, started: new Set([module]), statement: traced.program, steps: [], seen: new Set() };
    try {
      this.walk(traced, this.evaluator);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    } finally {
      this.run = undefined;
    }
    const steps = [...traced.stepsOf.values()].flat();
    // A branch that was ruled out may still hold an import of the graph.
    const loaded = new Set(steps.map((step) => step.type === "load" && step.module));
    const last: Step[] = this.loadsOf(module).filter((load) => !loaded.has(load.module));
    if (traced.effects.has(DEFAULT)) last.push({ type: "set", slot: slotOf(module, DEFAULT) });
    last.push({ type: "set", slot: slotOf(module, "") });
    traced.stepsOf.set({ ...traced.program }, last);
    return [...steps, ...last];
  }

  private walk(traced: TracedModule, evaluator: Evaluator): void {
    const { program, scope, module } = traced;
    const exports = newObject();
    traced.commonJs.properties.set("exports", exports);
    if (!traced.hasExportSyntax)
      scope.values.set("module", traced.commonJs).set("exports", exports).set("this", exports);
    evaluator.hoist(program.body, scope);
    const frame = topFrame();
    for (const statement of program.body) {
      if (!traced.runsAtLoad(statement) || frame.left) continue;
      const steps: Step[] = [];
      if (this.run) {
        Object.assign(this.run, { statement, steps, seen: new Set() });
        traced.stepsOf.set(statement, steps);
      }
      const node = declarationOf(statement);
      const names = namesOf(statement).filter((name) => traced.effects.has(name));
      if (node.type === "TSImportEqualsDeclaration") scope.values.set(node.id.name, this.load({ node, scope, frame }));
      else if (/^(Import|Export)/.test(node.type)) this.runImport(node, traced, steps);
      else if (node.type === "TSExportAssignment") {
        const value = evaluator.evaluate(node.expression, scope, frame);
        traced.commonJs.properties.set("exports", value);
        this.assigned(traced.commonJs, "exports", value);
      } else if (node.type !== "FunctionDeclaration") {
        const value = evaluator.evaluate(node, scope, frame);
        if (names[0] === DEFAULT) scope.values.set(DEFAULT, value);
      }
      for (const name of names) steps.push({ type: "set", slot: slotOf(module, name) });
    }
  }

  /** Compiled to CommonJS, a statement loads its module where it stands, and only then passes names on. */
  private runImport(node: Node, traced: TracedModule, steps: Step[]): void {
    const { module } = traced;
    for (const site of module.isCompiled && this.run ? traced.sitesAt(node) : []) {
      const load = this.loadOf(module, site);
      if (load) steps.push(load, { type: "set", slot: slotOf(module, ` ${site}`) });
    }
  }

  pause(): void {
    this.run?.steps.push({ type: "pause" });
  }

  load({ node, scope, frame }: Place): Value {
    const { module: importer } = scope.module;
    const sites = scope.module.sitesAt(node);
    const [first] = sites;
    if (first === undefined) return undefined;
    const [site, module] = [importer.sites[first], importer.targets[first]];
    if (typeof module === "string" || site.patterns || (!site.isRequire && site.kind !== "static")) return undefined;
    const value: ModuleValue = { kind: "module", module, site, importer };
    if (site.isRequire) value.copy = slotOf(importer, `require ${first}`);
    const { run } = this;
    if (!run || (site.needs && !this.loadOf(importer, first))) return value;
    if (![...scope.module.required.values()].includes(first)) this.needed.add(site);
    const conditional = frame.conditional || undefined;
    for (const target of sites.map((each) => importer.targets[each])) {
      // What a lazy call loads is not known in full, unless it is on the cycle.
      if (typeof target === "string" || (site.kind !== "static" && !run.tangle.has(target))) continue;
      const awaits = site.isRequire
        ? undefined
        : { name: `import(${JSON.stringify(site.specifier)})`, ...(conditional && { conditional }) };
      run.steps.push({ type: "load", module: target.id, line: site.line, awaits });
    }
    if (value.copy === undefined || !run.tangle.has(module)) return value;
    run.steps.push({ type: "set", slot: value.copy, copyOf: slotOf(module, WHOLE) });
    // Node refuses to `require` an ES module that is still loading.
    if (/\.m[jt]s$/.test(module.id))
      this.read(module, "", `require(${JSON.stringify(site.specifier)})`, "throws", { node, scope, frame });
    return value;
  }

  assigned(owner: Value, key: string, value: Value): void {
    if (!this.run) return;
    const { traced, steps } = this.run;
    const set = (name: string): unknown => steps.push({ type: "set", slot: slotOf(traced.module, name) });
    if (owner === traced.commonJs && key === "exports") {
      set(WHOLE);
      for (const name of hasProperties(value) ? value.properties.keys() : []) set(`.${name}`);
      // Compilers announce each export as `undefined` first.
    } else if (owner === traced.exportsValue && !(value?.kind === "constant" && value.value === undefined))
      set(`.${key}`);
  }

  private read(owner: Module, key: string, name: string, effect: Read["effect"], place: Place): void {
    this.readSlot(slotOf(owner, key), owner, name, effect, place);
  }

  private readSlot(slot: string, owner: Module, name: string, effect: Read["effect"], place: Place): void {
    const { node, scope, frame, isProbe } = place;
    const { traced, steps, seen, statement } = this.run as Run;
    if (frame.isCaught || (isProbe && effect !== "throws")) return;
    if (owner === traced.module && scope.module === traced) return;
    const [file, line] = [scope.module.module.id, scope.module.lineAt(node.start)];
    const key = `${slot} ${file} ${line} ${frame.conditional}`;
    if (seen.size === seen.add(key).size) return;
    const read: Read = { type: "read", slot, file, line, name, effect };
    if (frame.conditional) read.conditional = true;
    const isInside = scope.module === traced && statement.start <= node.start && node.start < statement.end;
    if (!isInside) read.calledFrom = { file: traced.module.id, line: traced.lineAt(statement.start) };
    steps.push(read);
    this.slotsRead.set(owner, (this.slotsRead.get(owner) ?? new Set<string>()).add(slot));
  }

  /** A name at the top of a module. Once it has been read, the module is known to have loaded its imports. */
  private readVariable(traced: TracedModule, local: string, name: string, place: Place): Value {
    const effect = traced.effects.get(local);
    if (effect !== undefined && this.run) {
      const isThroughExports = traced.module.isCompiled && place.scope.module !== traced;
      this.read(traced.module, local, name, isThroughExports ? "undefined" : effect, place);
      if (isSure(place.frame)) this.run.started.add(traced.module);
    }
    return traced.scope.values.get(local);
  }

  readTopLevel(name: string, place: Place): Value {
    const traced = place.scope.module;
    const { module: importer } = traced;
    const imported = traced.imports.get(name);
    const number = imported?.site ?? traced.required.get(name);
    if (number !== undefined && this.run) this.needed.add(importer.sites[number]);
    if (!imported) return this.readVariable(traced, name, name, place);
    const [site, module] = [importer.sites[imported.site], importer.targets[imported.site]];
    if (typeof module === "string" || !this.loadOf(importer, imported.site)) return undefined;
    const whole: ModuleValue = { kind: "module", module, site, importer };
    return imported.name === "*" ? whole : this.readExport(whole, imported.name, place, name);
  }

  readExport(owner: ModuleValue, key: string | undefined, place: Place, name = key): Value {
    const { run } = this;
    const { module, importer, site } = owner;
    const hasLoaded = !run?.tangle.has(module) && (site.isRequire || run?.started.has(importer));
    if (!run || hasLoaded) {
      const get = (): Value => {
        if (this.run?.tangle.has(module) === false) this.run.started.add(module);
        return (
          this.run &&
          this.valueOf(owner, key, name, { ...place, frame: { ...place.frame, isCaught: true }, isProbe: true })
        );
      };
      return { kind: "later", get };
    }
    return this.valueOf(owner, key, name, place);
  }

  private valueOf(owner: ModuleValue, key: string | undefined, name: string | undefined, place: Place): Value {
    const traced = this.prepared(owner.module);
    if (!traced) return undefined;
    if (traced.hasExportSyntax && !traced.program.body.some(({ type }) => type === "TSExportAssignment")) {
      if (key !== undefined) return this.readBinding(owner, key, name ?? key, place);
      // To spread or list a namespace reads each of its names.
      const names = place.isProbe || owner.module.isCompiled ? [] : this.linker.symbols.namesOf(owner.module);
      for (const each of names) this.readBinding(owner, each, each, place);
      return undefined;
    }
    const { module, copy } = owner;
    const shown = name ?? nameOf(place.node) ?? WHOLE;
    if (copy !== undefined) this.readSlot(copy, module, shown, "undefined", place);
    const whole = traced.exportsValue;
    if (key === undefined) return whole?.kind === "module" ? undefined : whole;
    this.read(module, `.${key}`, shown, "undefined", place);
    const value = this.evaluator.calls.lookUp(whole, key);
    return value ?? (key === DEFAULT ? whole : undefined);
  }

  /** An export of an ES module, which may be another module's variable. */
  private readBinding(owner: ModuleValue, key: string, name: string, place: Place): Value {
    const { module, name: exported, meaning, hops } = this.linker.symbols.define(owner.module, key);
    if (meaning === "type" || meaning === "const-enum") return undefined;
    for (const hop of hops) {
      if (hop.module.isCompiled && this.run?.tangle.has(hop.module))
        this.read(hop.module, ` ${hop.site}`, name, "undefined", place);
    }
    if (exported === "*") {
      const last = hops[hops.length - 1];
      return last && { kind: "module", module, site: last.module.sites[last.site], importer: last.module };
    }
    const traced = this.prepared(module);
    if (traced && !traced.hasExportSyntax)
      return this.valueOf({ ...owner, module, copy: undefined }, exported, name, place);
    const local = traced?.locals.get(exported);
    return traced && local !== undefined ? this.readVariable(traced, local, name, place) : undefined;
  }
}

const isSure = ({ conditional, isCaught }: Frame): boolean => !conditional && !isCaught;
