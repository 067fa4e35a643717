// Builds the graph: a node for each module, and one arc for each pair of modules that imports join.
import { posix } from "node:path";
import { type Graph, GraphBuilder } from "@feedarc/graph-core";
import { AttributeBuilder, describeArc } from "@feedarc/graph-core/internal";
import { Linker } from "./link.js";
import { IMPORT_KINDS, type Import, type ImportFacts } from "./model.js";
import { cutPenalty } from "./penalty.js";
import type { Module } from "./project/load.js";
import { readingOf } from "./reading.js";

const ASSET = /\.(json|wasm|node|s[ac]ss|less|css|svg|png|jpe?g|gif|webp|avif|ico|woff2?|ttf|txt)$/i;

const byBinding = (one: Import, other: Import): number =>
  IMPORT_KINDS.indexOf(one.kind) - IMPORT_KINDS.indexOf(other.kind) || one.line - other.line;

function gatherFacts(folder: string, modules: readonly Module[], counts: ImportFacts["counts"]): ImportFacts {
  const leftOut = { type: 0, dynamic: 0, lazy: 0, excluded: 0, computed: 0 };
  const facts: ImportFacts = { counts, folder, modules: modules.length, imports: [], leftOut, problems: [] };
  const linker = new Linker(modules);
  for (const module of modules) {
    const { id: file, error } = module;
    if (error) {
      const message = `does not parse, so imports may be missed: ${error.message}`;
      facts.problems.push({ type: "unparsed", file, line: error.line, message });
    }
    leftOut.computed += module.computed;
    const byTarget = new Map<Module, Import[]>();
    for (const [number, site] of [...module.sites.entries()].sort(([, one], [, other]) => one.line - other.line)) {
      const target = module.targets[number];
      if (target === "excluded") leftOut.excluded++;
      if (target === "unresolved") {
        const message = `imports ${JSON.stringify(site.specifier)}, which leads to no file`;
        const asset = ASSET.test(site.specifier) ? { isAsset: true as const } : {};
        facts.problems.push({ type: "unresolved", file, line: site.line, message, ...asset });
      }
      if (typeof target === "string") continue;
      const kind = linker.kindOf(site, target);
      if (kind !== "static" && counts === "runtime") leftOut[kind]++;
      else byTarget.set(target, [...(byTarget.get(target) ?? []), linker.describe(module, site, target, kind)]);
    }
    for (const imports of byTarget.values()) facts.imports.push(imports.sort(byBinding));
  }
  return facts;
}

export function graphOfModules(
  folder: string,
  modules: readonly Module[],
  counts: ImportFacts["counts"],
): [Graph, ImportFacts] {
  const facts = gatherFacts(folder, modules, counts);
  const builder = new GraphBuilder();
  const [ofNodes, ofArcs] = [new AttributeBuilder(), new AttributeBuilder()];
  for (const { id, packageName } of modules) {
    ofNodes.setAll(builder.addNode(id), Object.entries({ folder: posix.dirname(id), package: packageName }));
  }
  for (const [arc, imports] of facts.imports.entries()) {
    const [{ file, imported, kind, line }] = imports;
    builder.addArc(file, imported);
    const names = [...new Set(imports.flatMap((each) => each.names))].join(" ");
    const barrel = imports.every((each) => each.barrel);
    const reexport = imports.some((each) => each.reexport);
    ofArcs.setAll(arc, Object.entries({ kind, line, names: names || undefined, barrel, reexport }));
  }
  const origin = { format: "imports", layout: facts };
  const graph = { ...builder.build(), nodeAttributes: ofNodes.build(), arcAttributes: ofArcs.build(), origin };
  const preference = Float64Array.from(graph.sources, (_, arc) => cutPenalty(describeArc(graph, arc)));
  return [{ ...graph, preference, reading: readingOf(facts) }, facts];
}
