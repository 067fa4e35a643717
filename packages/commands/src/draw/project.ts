// What the drawing of a folder of sources calls things, and what its page lists: what `check` would print.
import type { Graph, SolveResult } from "@feedarc/graph-core";
import { findCrashes, type ImportFacts, importFacts, type Move } from "@feedarc/imports";
import { adviseCuts, type Cut, pathOf } from "@feedarc/imports/internal";
import { type Context, inContext } from "@feedarc/runtime";
import { type Guide, type GuideItem, PLAIN_WORDS, type Words } from "@feedarc/viz-layout/internal";
import {
  type CrashSite,
  crashDetails,
  crashSitesOf,
  describeCrash,
  describeMove,
  moveDetails,
} from "../check/crash-text.js";
import { adviceOn, describeImport, formatImport, groupNounOf } from "../check/import-text.js";
import { describeGap, ofWhatWasRead } from "../text/answers.js";
import { counted } from "../text/numbers.js";

type Cuts = Pick<SolveResult, "feedbackArcs" | "cost" | "lowerBound" | "optimal">;

export function projectWords(graph: Graph, groupBy?: string): Words {
  const node = groupNounOf(graph, groupBy) ?? "module";
  return {
    ...PLAIN_WORDS,
    title: "Import cycles",
    node: [node, `${node}s`],
    arc: ["import", "imports"],
    kept: ["import to keep", "imports to keep"],
    feedback: ["import to remove", "imports to remove"],
    source: "Importer",
    target: "Imported",
    keptTo: "Imports",
    keptFrom: "Imported by",
    cycle: "The cycle that it closes",
  };
}

const crashItem = (facts: ImportFacts, site: CrashSite): GuideItem => ({
  text: `${pathOf(facts, site.file)}:${site.line}`,
  note: describeCrash(site),
  details: crashDetails(site),
  nodes: [site.file],
  cycle: site.cycle,
});

const moveItem = (facts: ImportFacts, move: Move): GuideItem => ({
  text: `${pathOf(facts, move.file)}:${move.line}`,
  note: describeMove(move),
  details: moveDetails(move),
  nodes: [move.file],
  arcs: move.importers.map((importer) => [importer, move.file]),
  cycle: [],
});

function cutItem(facts: ImportFacts, { source, target, frees, imports }: Cut, graph: Graph, words: Words): GuideItem {
  const gain = frees > 0 && `frees ${counted(frees, ...words.node)}`;
  const arcs: GuideItem["arcs"] = [[source, target]];
  if (graph.ungrouped) {
    const note = [counted(imports.length, "import"), gain].filter(Boolean).join("; ");
    return {
      text: `Remove the imports of ${target} in ${source}`,
      note,
      details: imports.map((each) => formatImport(facts, each)),
      arcs,
    };
  }
  const [{ file }] = imports;
  return {
    text: `Remove the ${imports.length > 1 ? "imports" : "import"} at ${pathOf(facts, file)}:${imports.map(({ line }) => line).join(", ")}`,
    note: [...imports.map(describeImport), gain].filter(Boolean).join("; "),
    details: imports.flatMap(adviceOn),
    arcs,
  };
}

export async function projectGuide(graph: Graph, result: Cuts, words: Words, context: Context): Promise<Guide> {
  const account = { ...result, reading: graph.reading };
  const count = result.feedbackArcs.length;
  const verdict =
    count === 0
      ? `There is no cycle${ofWhatWasRead(account)}.`
      : `Removing ${counted(count, "import")} breaks every cycle (${describeGap(account)}).`;
  const facts = importFacts(graph);
  // A job's graph comes without the sources behind it.
  if (!facts) return { summary: [verdict] };
  const cutShort: string[] = [];
  const notify: Context["notify"] = (notice) => {
    if (notice.code === "cut-short") cutShort.push(notice.text);
    context.notify(notice);
  };
  const sites = crashSitesOf(await findCrashes(graph, inContext({ ...context, notify }) as object));
  // The page finds each cut's cycle itself.
  const arcs = result.feedbackArcs.map((arc) => ({ ...arc, cycle: [] }));
  const cuts = await adviseCuts(graph, arcs, [], context.budget);
  const moves = graph.ungrouped || cuts.length === 0 ? [] : (facts.moves ?? []);
  return {
    summary: [verdict, ...cutShort],
    lists: [
      {
        key: "crashes",
        title: "Crashes at load",
        intro: facts.entries ? undefined : "If any module may be loaded first. --entry narrows that.",
        items: sites.map((site) => crashItem(facts, site)),
      },
      { key: "moves", title: "Declarations to move", items: moves.map((move) => moveItem(facts, move)) },
      {
        key: "cuts",
        title: graph.ungrouped ? `Cuts between ${words.node[1]}` : "Imports to remove",
        items: cuts.map((cut) => cutItem(facts, cut, graph, words)),
      },
    ],
  };
}
