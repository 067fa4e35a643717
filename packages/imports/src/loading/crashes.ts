// Finds the entries that fail to load, by the module at which each first enters a set of modules on cycles.
import type { Budget } from "@feedarc/runtime";
import { tanglesOf } from "../components.js";
import type { Crash } from "../model.js";
import type { LoadModel, Read, Step } from "./steps.js";
import { type Failure, Tangle } from "./tangle.js";

interface Finding {
  entry: string;
  failure: Failure;
}

const placeOf = ({ file, line, name }: Read): string => `${file}:${line} ${name}`;

class Loader {
  private readonly ids: string[];
  private readonly numbers: Map<string, number>;
  private readonly loads: number[][];
  private readonly importers: number[][];
  /** By slot: the module that sets it. */
  private readonly owners = new Map<string, number>();
  /** By module: all that lie on cycles with it. */
  private readonly peers: (number[] | undefined)[] = [];
  /** By module, where a read can fail: its tangle, and its number there. */
  private readonly risks = new Map<number, [Tangle, number]>();
  private readonly failures = new Map<number, Failure[]>();

  constructor(
    private readonly model: LoadModel,
    private readonly budget: Budget,
  ) {
    this.ids = [...model.keys()];
    this.numbers = new Map(this.ids.map((id, number) => [id, number]));
    const steps = Array.from(model.values(), (module) => module.steps);
    this.loads = steps.map((own) => this.numbersOf(own.flatMap((step) => (step.type === "load" ? step.module : []))));
    this.importers = this.ids.map(() => []);
    for (const [module, { parents }] of [...model.values()].entries()) {
      for (const target of [...this.loads[module], ...this.numbersOf(parents)]) this.importers[target].push(module);
      for (const step of steps[module]) if (step.type === "set") this.owners.set(step.slot, module);
    }
    for (const members of tanglesOf(this.loads)) {
      const behind = this.slotsBehind(members, steps);
      const tangle = new Tangle(
        members.map((module) => this.ids[module]),
        members.map((module) => steps[module]),
        (id) => behind.get(id) ?? [],
      );
      for (const [number, module] of members.entries()) {
        this.peers[module] = members;
        if (tangle.work > 0) this.risks.set(module, [tangle, number]);
      }
    }
    budget.spend(20 * steps.reduce((sum, own) => sum + own.length, 0));
  }

  private numbersOf(ids: readonly string[] = []): number[] {
    return ids.flatMap((id) => this.numbers.get(id) ?? []);
  }

  /** A barrel on a cycle may not yet have loaded a module that is on none. So: which such slots does each module bring? */
  private slotsBehind(members: readonly number[], steps: readonly (readonly Step[])[]): Map<string, string[]> {
    const inside = new Set(members);
    const slotsOf = new Map<number, Set<string>>();
    for (const step of members.flatMap((module) => steps[module])) {
      const owner = step.type === "read" ? this.owners.get(step.slot) : undefined;
      if (step.type !== "read" || owner === undefined || inside.has(owner)) continue;
      slotsOf.set(owner, (slotsOf.get(owner) ?? new Set<string>()).add(step.slot));
    }
    const below = new Set(slotsOf.size > 0 ? members : []);
    for (const module of below) for (const target of this.loads[module]) below.add(target);
    const behind = new Map<string, string[]>();
    for (const [owner, slots] of slotsOf) {
      const above = new Set([owner]);
      for (const module of above) {
        this.budget.spend(2 * this.importers[module].length);
        for (const importer of this.importers[module])
          if (below.has(importer) && !inside.has(importer)) above.add(importer);
        if (!behind.get(this.ids[module])?.push(...slots)) behind.set(this.ids[module], [...slots]);
      }
    }
    return behind;
  }

  private failuresAt(module: number): Failure[] {
    const [tangle, number] = this.risks.get(module) ?? [];
    if (tangle && !this.failures.has(module)) {
      this.budget.spend(tangle.work);
      this.failures.set(module, tangle.failuresFrom(number as number));
    }
    return this.failures.get(module) ?? [];
  }

  /** Loads a module after those that are `loaded`, and adds to them. */
  private *load(entry: number, loaded: Set<number>): Generator<Failure> {
    const entered = new Set<number[] | undefined>();
    const waiting = [entry, ...this.numbersOf(this.model.get(this.ids[entry])?.parents).reverse()];
    for (let module = waiting.pop(); module !== undefined; module = waiting.pop()) {
      if (loaded.has(module)) continue;
      loaded.add(module);
      const peers = this.peers[module];
      for (const failure of entered.has(peers) ? [] : this.failuresAt(module)) {
        const owner = this.owners.get(failure.read.slot) ?? module;
        if (this.peers[owner] === peers || !loaded.has(owner)) yield failure;
      }
      entered.add(peers);
      const loads = this.loads[module];
      this.budget.spend(2 * loads.length + 5);
      for (let place = loads.length - 1; place >= 0; place--) waiting.push(loads[place]);
    }
  }

  private async mayGoOn(): Promise<boolean> {
    return !this.budget.due || this.budget.proceed();
  }

  /** All that fails from the entry, and then from each module that may be loaded later. */
  async from(entry: string): Promise<Finding[]> {
    const loaded = new Set<number>();
    const failures = this.numbersOf([entry]).flatMap((module) => [...this.load(module, loaded)]);
    const reached = new Set(loaded);
    const later = new Set<number>();
    for (const module of reached) {
      for (const each of this.numbersOf(this.model.get(this.ids[module])?.later)) {
        later.add(each);
        reached.add(each);
      }
      for (const each of this.loads[module]) reached.add(each);
    }
    for (const module of this.risks.size > 0 ? later : []) {
      if (!(await this.mayGoOn())) break;
      if (!loaded.has(module)) for (const failure of this.load(module, new Set(loaded))) failures.push(failure);
    }
    const firstAt = new Map<string, Failure>();
    for (const failure of failures)
      if (!firstAt.has(placeOf(failure.read))) firstAt.set(placeOf(failure.read), failure);
    return Array.from(firstAt.values(), (failure) => ({ entry, failure }));
  }

  /** The first failure of each module that fails as an entry, and each further failing read once. */
  async fromAny(): Promise<Finding[]> {
    if (this.risks.size === 0) return [];
    const [findings, further]: Finding[][] = [[], []];
    // A module outside the tangles can fail only if one that it loads does.
    const suspects = new Set(this.risks.keys());
    const widened = new Set<number[] | undefined>();
    for (const module of suspects) {
      if (!(await this.mayGoOn())) break;
      const entry = this.ids[module];
      const [failure] = this.load(module, new Set());
      if (!failure) continue;
      findings.push({ entry, failure });
      const own = this.failures.get(module);
      if (own?.[0] === failure) for (const each of own) further.push({ entry, failure: each });
      for (const importer of this.importers[module]) {
        suspects.add(importer);
        if (!widened.has(this.peers[importer])) for (const peer of this.peers[importer] ?? []) suspects.add(peer);
        widened.add(this.peers[importer]);
      }
    }
    const places = new Set(findings.map(({ failure }) => placeOf(failure.read)));
    const isNew = ({ failure }: Finding): boolean => places.size < places.add(placeOf(failure.read)).size;
    return [...findings, ...further.filter(isNew)];
  }
}

/** From each of the `entries`, or else from any module. A spent budget leaves the list short. */
export async function crashesOf(model: LoadModel, entries: readonly string[], budget: Budget): Promise<Crash[]> {
  const loader = new Loader(model, budget);
  let findings = entries.length === 0 ? await loader.fromAny() : [];
  for (const entry of entries) findings = findings.concat(await loader.from(entry));
  const cycles = new Map<Read, string[]>();
  return findings.map(({ entry, failure }) => {
    const { type, slot, isImported, file, line, name, ...details } = failure.read;
    const cycle = cycles.get(failure.read) ?? failure.cycle();
    cycles.set(failure.read, cycle);
    return { entry, file, line, name, cycle, ...details };
  });
}

/** Tests changed models against this one: no entry may start to fail, and no read. Undecided counts as unsafe. */
export async function safetyTest(model: LoadModel, budget: Budget): Promise<(changed: LoadModel) => Promise<boolean>> {
  const before = await new Loader(model, budget).fromAny();
  const entries = new Set(before.map(({ entry }) => entry));
  const places = new Set(before.map(({ failure }) => placeOf(failure.read)));
  return async (changed) => {
    const after = await new Loader(changed, budget).fromAny();
    return (
      !budget.spent && after.every(({ entry, failure }) => entries.has(entry) && places.has(placeOf(failure.read)))
    );
  };
}
