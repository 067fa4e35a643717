// What the modules of a JavaScript project do while they load.
import type { Budget } from "@feedarc/runtime";
import type { LoadModel, ModuleSteps, Step } from "../loading/steps.js";
import type { Import } from "../model.js";
import type { Linker } from "./link.js";
import type { Module } from "./load.js";
import type { Site } from "./scan/types.js";
import { Tracer } from "./trace/tracer.js";

export class Loading {
  readonly tracer: Tracer;
  readonly tangles: Module[][];
  private readonly steps = new Map<Module, Step[]>();
  private built?: LoadModel;

  constructor(
    private readonly modules: readonly Module[],
    private readonly linker: Linker,
    readonly imports: ReadonlyMap<Site, Import>,
    tangles: readonly (readonly string[])[],
  ) {
    this.tracer = new Tracer(linker);
    const byId = new Map(modules.map((module) => [module.id, module]));
    this.tangles = tangles.map((ids) => ids.map((id) => byId.get(id) as Module));
  }

  /** Traces the modules on cycles, and notes on each import among them when its names are needed. */
  async trace(budget: Budget): Promise<void> {
    for (const members of this.tangles) {
      const tangle = new Set(members);
      for (const module of members) {
        if (budget.due && !(await budget.proceed())) return;
        this.steps.set(module, this.tracer.trace(module, tangle));
      }
      for (const module of members) {
        for (const [number, site] of module.sites.entries()) {
          const found = this.imports.get(site);
          if (found?.kind !== "static" || !tangle.has(module.targets[number] as Module)) continue;
          // An import with no names is there for what its module does at load.
          const isBare = site.names.length === 0 || site.patterns !== undefined;
          if (isBare || this.tracer.needed.has(site)) found.use = "load";
          else if (!site.reexport && this.tracer.prepared(module)) found.use = "deferred";
        }
      }
    }
  }

  /** Whether anything could fail. */
  get readsAtLoad(): boolean {
    const awaits = (steps: Step[]): boolean => steps.some((step) => step.type === "load" && step.awaits);
    return this.tracer.slotsRead.size > 0 || [...this.steps.values()].some(awaits);
  }

  get model(): LoadModel {
    this.built ??= new Map(this.modules.map((module) => [module.id, this.stepsOf(module)]));
    return this.built;
  }

  private stepsOf(module: Module): ModuleSteps {
    const later = module.sites.flatMap((site, number) => {
      const target = module.targets[number];
      return typeof target === "object" && /^(lazy|dynamic)$/.test(this.linker.kindOf(site, target)) ? target.id : [];
    });
    const sets = Array.from(this.tracer.slotsRead.get(module) ?? [], (slot): Step => ({ type: "set", slot }));
    return { steps: this.steps.get(module) ?? [...this.tracer.loadsOf(module), ...sets], later };
  }
}
