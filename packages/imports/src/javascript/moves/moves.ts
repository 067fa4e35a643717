// Advice to move declarations to new files. No move brings a crash, and the old file still exports every name.
import type { Budget, Context } from "@feedarc/runtime";
import { safetyTest } from "../../loading/crashes.js";
import type { LoadModel, Step } from "../../loading/steps.js";
import type { Move } from "../../model.js";
import type { Linker } from "../link.js";
import type { Module } from "../load.js";
import type { Loading } from "../loading.js";
import { type Declarations, declarationsOf } from "./declarations.js";
import { type Split, SplitSearch } from "./search.js";
import { type Link, SplitGraph, type Splits, sourcesOf, targetsOf } from "./split-graph.js";

/** In steps: some three seconds. */
const MOST_WORK = 3e8;

const NO_DECLARATIONS: Declarations = { byExport: new Map(), all: [] };

const newIdOf = ({ id }: Module): string => `${id}\0new`;

class TangleMoves {
  private readonly declarations = new Map<Module, Declarations>();
  private readonly links: Link[] = [];

  constructor(
    private readonly modules: readonly Module[],
    private readonly loading: Loading,
    private readonly linker: Linker,
  ) {}

  private usersOf(module: Module, site: number): Link["users"] {
    const { offset } = module.sites[site];
    const all = this.declarations.get(module)?.all ?? [];
    return all.filter(({ sites }) => [...sites].some((each) => module.sites[each].offset === offset));
  }

  private link(from: Module, number: number, to: Module): Link {
    const site = from.sites[number];
    const isValue = (name: string): boolean => this.linker.symbols.define(to, name).meaning !== "type";
    const names = (site.needs?.map(({ name }) => name) ?? site.names).filter(isValue);
    // Another package must keep to the entry point.
    const canTurn = names.length > 0 && from.packageName === to.packageName && from !== to && !site.isImplicit;
    const takes = canTurn ? names.map((name) => this.declarations.get(to)?.byExport.get(name)) : [undefined];
    return { from, to, site, number, takes, users: this.usersOf(from, number) };
  }

  private isNative(module: Module): boolean {
    return !module.isCompiled && this.loading.tracer.prepared(module)?.hasExportSyntax === true;
  }

  /** The steps of each file after the splits. An old file may import its new one first or last. */
  private modelAfter(splits: Splits, importsFirst: boolean): LoadModel {
    const model = new Map(this.loading.model);
    const changed = this.links.filter(({ to }) => splits.has(to));
    for (const module of new Set([...splits.keys(), ...changed.map(({ from }) => from)])) {
      const own = changed.filter(({ from }) => from === module);
      const old = model.get(module.id)?.steps ?? [];
      /** One step may become a load of the new file, of the old one, or of both. */
      const turned = (step: Step): Step[] => {
        if (step.type === "read") {
          // Through `require`, the name came from the old file's exports.
          const isGone = own.some(
            (link) => !this.isNative(link.to) && step.slot.includes(link.to.id) && !targetsOf(link, splits)[0],
          );
          return isGone && step.file === module.id ? [] : [step];
        }
        const links =
          step.type === "load" ? own.filter(({ to, site }) => to.id === step.module && site.line === step.line) : [];
        if (step.type !== "load" || links.length === 0) return [step];
        const [stays, turns] = [0, 1].map((end) => links.some((link) => targetsOf(link, splits)[end]));
        const loads = [turns ? { ...step, module: newIdOf(links[0].to) } : [], stays ? step : []].flat();
        return importsFirst ? loads : loads.reverse();
      };
      const moved = splits.get(module);
      const stepsOf = this.loading.tracer.prepared(module)?.stepsOf;
      const statements = [...(moved ?? [])]
        .flatMap((declaration) => declaration.statements)
        .sort((one, other) => one.start - other.start);
      const leaving = new Set(statements.flatMap((statement) => stepsOf?.get(statement) ?? []));
      const isIn = (step: Step, end: number): boolean => {
        const sites = [...module.sites.keys()].filter(
          (site) =>
            step.type === "load" &&
            module.sites[site].line === step.line &&
            (module.targets[site] as Module).id === step.module,
        );
        return sites.some(
          (site) =>
            sourcesOf({ from: module, site: module.sites[site], users: this.usersOf(module, site) }, splits)[end],
        );
      };
      const isImport = (step: Step): boolean => step.type === "load" && step.awaits === undefined && !leaving.has(step);
      let steps = old;
      if (moved) {
        const loads = old.filter((step) => isImport(step) && isIn(step, 1));
        const isNative = this.isNative(module);
        const code = [...leaving].filter((step) => isNative || step.type !== "set");
        model.set(newIdOf(module), { steps: [...loads, ...code].flatMap(turned) });
        steps = old.filter((step) => (isImport(step) ? isIn(step, 0) || !isIn(step, 1) : !code.includes(step)));
        const place = importsFirst ? 0 : steps.findIndex((step) => !isImport(step));
        steps = steps.toSpliced(place < 0 ? steps.length : place, 0, {
          type: "load",
          module: newIdOf(module),
          line: 0,
        });
      }
      model.set(module.id, { ...model.get(module.id), steps: steps.flatMap(turned) });
    }
    return model;
  }

  private describe({ file, moved, frees }: Split): Move {
    const splits = new Map([[file, moved]]);
    const importers = this.links
      .filter((link) => link.to === file && targetsOf(link, splits)[1])
      .map(({ from }) => from.id);
    const names = this.declarations.get(file)?.all.flatMap((each) => (moved.has(each) ? each.names : [])) ?? [];
    const start = Math.min(...Array.from(moved, ({ statements }) => statements[0].start));
    const line = this.loading.tracer.prepared(file)?.lineAt(start) ?? 1;
    return { file: file.id, line, names, frees, importers: [...new Set(importers)] };
  }

  async find(isSafe: (model: LoadModel) => Promise<boolean>, budget: Budget): Promise<Move[]> {
    const { modules, loading } = this;
    for (const module of modules) {
      if (budget.due && !(await budget.proceed())) return [];
      const traced = loading.tracer.prepared(module);
      budget.spend(traced?.text.length ?? 0);
      this.declarations.set(module, traced ? declarationsOf(traced) : NO_DECLARATIONS);
    }
    for (const from of modules) {
      for (const [number, to] of from.targets.entries()) {
        if (typeof to === "object" && this.declarations.has(to) && loading.tracer.loadOf(from, number))
          this.links.push(this.link(from, number, to));
      }
    }
    const graph = new SplitGraph(modules, this.links);
    // The order of CommonJS's exports in a new file is not known, so it must lie on no cycle.
    const search = new SplitSearch(graph, budget, (file) => this.isNative(file));
    const found = await search.run(
      async (splits) => (await isSafe(this.modelAfter(splits, true))) && isSafe(this.modelAfter(splits, false)),
    );
    for (const { file, moved } of found) {
      for (const { site } of graph.freedLinks(new Map([[file, moved]]))) {
        const freed = loading.imports.get(site);
        if (freed) freed.freedBy ??= file.id;
      }
    }
    return found.map((split) => this.describe(split));
  }
}

export async function findMoves(loading: Loading, linker: Linker, context: Context): Promise<Move[]> {
  const [budget, { notify }] = [context.budget.within({ maxWork: MOST_WORK }), context];
  const isSafe = loading.readsAtLoad ? await safetyTest(loading.model, budget) : async () => true;
  const moves: Move[] = [];
  for (const modules of loading.tangles.toSorted((one, other) => other.length - one.length)) {
    moves.push(...(await new TangleMoves(modules, loading, linker).find(isSafe, budget)));
  }
  if (budget.spent)
    notify({ code: "cut-short", text: "The search for moves was cut short, so better ones may exist." });
  return moves.sort((one, other) => other.frees - one.frees);
}
