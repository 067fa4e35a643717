// Builds the graph from what the readers gave: a node for each module, and one arc for each pair that imports join.
import { posix } from "node:path";
import { type Graph, GraphBuilder } from "@feedarc/graph-core";
import { AttributeBuilder } from "@feedarc/graph-core/internal";
import type { Context } from "@feedarc/runtime";
import { tanglesOf } from "./components.js";
import type { Sources } from "./language.js";
import type { ModuleSteps } from "./loading/steps.js";
import { IMPORT_KINDS, IMPORT_USES, type Import, type ImportFacts, noneLeftOut } from "./model.js";
import { penaltyOf } from "./penalty.js";
import { readingOf } from "./reading.js";

const byBinding = (one: Import, other: Import): number =>
  IMPORT_KINDS.indexOf(one.kind) - IMPORT_KINDS.indexOf(other.kind) || one.line - other.line;

async function markUses(sources: Sources): Promise<void> {
  if (!sources.markUses) return;
  const { modules, imports } = sources;
  const numbers = new Map(modules.map(({ id }, number) => [id, number]));
  const successors = modules.map((): number[] => []);
  for (const { file, imported, kind } of imports) {
    if (kind === "static") successors[numbers.get(file) as number].push(numbers.get(imported) as number);
  }
  const tangles = tanglesOf(successors).map((members) => members.map((number) => modules[number].id));
  if (tangles.length > 0) await sources.markUses(tangles);
}

function gatherFacts(folder: string, counts: ImportFacts["counts"], all: readonly Sources[]): ImportFacts {
  const leftOut = noneLeftOut();
  const byEnds = new Map<string, Import[]>();
  for (const sources of all) {
    for (const [reason, count] of Object.entries(sources.leftOut)) leftOut[reason as keyof typeof leftOut] += count;
    for (const each of sources.imports) {
      const key = `${each.file}\0${each.imported}`;
      if (!byEnds.get(key)?.push(each)) byEnds.set(key, [each]);
    }
  }
  return {
    counts,
    folder,
    modules: all.reduce((sum, { modules }) => sum + modules.length, 0),
    ...(all[0]?.ofManifests && { ofManifests: true }),
    imports: Array.from(byEnds.values(), (imports) => imports.sort(byBinding)),
    leftOut,
    problems: all.flatMap(({ problems }) => problems),
  };
}

/** Gives the facts a `loading` that is worked out when it is first read, which copying the facts does too. */
function addLoading(facts: ImportFacts, all: readonly Sources[]): void {
  const canFail = ([, { steps }]: [string, ModuleSteps]): boolean =>
    steps.some((step) => step.type === "read" || (step.type === "load" && step.awaits));
  function get(): ImportFacts["loading"] {
    const value = all
      .map((sources) => [...(sources.loadModel?.() ?? [])])
      .filter((model) => model.some(canFail))
      .flat();
    Object.defineProperty(facts, "loading", { value });
    return value;
  }
  Object.defineProperty(facts, "loading", { get, enumerable: true, configurable: true });
}

export interface Read {
  sources: readonly Sources[];
  /** The ids of the modules that programs start from. */
  entries?: string[];
  /** Moves are looked for only if there is a context for them. */
  moveContext?: Context;
}

/** `unreadFiles` are the ids of sources in languages that have no reader. */
export async function graphOfSources(
  folder: string,
  counts: ImportFacts["counts"],
  { sources: all, entries, moveContext }: Read,
  unreadFiles: readonly string[] = [],
): Promise<[Graph, ImportFacts]> {
  for (const sources of all) await markUses(sources);
  const facts = gatherFacts(folder, counts, all);
  addLoading(facts, all);
  if (entries?.length) facts.entries = entries;
  for (const sources of all) {
    if (moveContext) facts.moves = [...(facts.moves ?? []), ...((await sources.findMoves?.(moveContext)) ?? [])];
  }
  const builder = new GraphBuilder();
  const [ofNodes, ofArcs] = [new AttributeBuilder(), new AttributeBuilder()];
  const nodes = new Map<string, number>();
  for (const { id, packageName, node = id } of all.flatMap(({ modules }) => modules)) {
    nodes.set(id, builder.addNode(node));
    ofNodes.setAll(builder.addNode(node), Object.entries({ folder: posix.dirname(id), package: packageName }));
  }
  const preference = Float64Array.from(facts.imports, (imports, arc) => {
    const [{ file, imported, kind, line }] = imports;
    builder.addArcBetween(nodes.get(file) as number, nodes.get(imported) as number);
    const attributes = {
      kind,
      line,
      names: [...new Set(imports.flatMap((each) => each.names))].join(" ") || undefined,
      barrel: imports.every((each) => each.barrel),
      reexport: imports.some((each) => each.reexport),
    };
    ofArcs.setAll(arc, Object.entries(attributes));
    return penaltyOf({ ...attributes, use: IMPORT_USES.find((use) => imports.some((each) => each.use === use)) });
  });
  const assumed = all.flatMap((sources) => sources.assumed ?? []);
  const graph: Graph = {
    ...builder.build(),
    nodeAttributes: ofNodes.build(),
    arcAttributes: ofArcs.build(),
    origin: { format: "imports", layout: facts },
    preference,
    reading: readingOf(facts, unreadFiles, assumed),
  };
  return [graph, facts];
}
