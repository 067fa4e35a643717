// What `optima` prints for a person.

import type { Graph } from "@feedarc/graph-core";
import type { OptimaChoice, OptimaResult } from "@feedarc/optima/node";
import { describeGap, graphFact, noCycleFact, optimalFor } from "../text/answers.js";
import { arcLine } from "../text/arcs.js";
import { andMore } from "../text/lists.js";
import { counted, formatNumber, formatSeconds } from "../text/numbers.js";
import { formatFacts } from "../text/table.js";

const ENDINGS: Record<OptimaResult["stoppedBy"], string> = {
  proof: "finished",
  effort: "ended by the effort; --effort thorough or --time-limit may prove more",
  "time-limit": "ended by the time limit; a longer one may prove more",
  signal: "interrupted",
};

function formatCount({ count, countIsExact }: Pick<OptimaChoice, "count" | "countIsExact">): string {
  if (count.length <= 15) return `${countIsExact ? "" : "at least "}${formatNumber(Number(count))}`;
  return `${countIsExact ? "about" : "at least"} ${count[0]}.${count.slice(1, 3)}e${count.length - 1}`;
}

function formatArcs(graph: Graph, head: string, arcs: readonly number[], top: number): string {
  const lines = arcs.slice(0, top).map((index) => `  ${arcLine(graph, index)}\n`);
  return `\n${head}:\n${lines.join("")}${andMore(arcs.length - top)}`;
}

function formatChoice(graph: Graph, choice: OptimaChoice, lead: string, top: number): string {
  const { arcs, options, count, countIsExact } = choice;
  if (countIsExact && count === String(arcs.length) && options.every((option) => option.length === 1)) {
    return formatArcs(graph, `${lead} one of these ${formatNumber(arcs.length)}`, arcs, top);
  }
  if (!countIsExact || Number(count) > Math.min(top, options.length)) {
    return formatArcs(graph, `${lead} some of these ${formatNumber(arcs.length)}, in ${waysOf(choice)}`, arcs, top);
  }
  const ways = options.map((option, place) => {
    const lines = option.slice(0, top).map((index) => arcLine(graph, index));
    if (option.length > top) lines.push(andMore(option.length - top).trimEnd());
    return `  ${place === 0 ? "either" : "or    "}  ${lines.join("\n     and  ") || "nothing"}\n`;
  });
  return `\n${lead} one of these ${waysOf(choice)}:\n${ways.join("")}`;
}

const waysOf = (choice: OptimaChoice): string => `${formatCount(choice)} ${choice.count === "1" ? "way" : "ways"}`;

function describeSets(result: OptimaResult): string {
  if (result.complete) return `${formatCount(result)}; the list in --json is complete`;
  const remedy = result.stoppedBy === "proof" ? " (--limit lists more)" : "";
  return `${formatCount(result)}; the list of ${formatNumber(result.sets.length)} in --json is not complete${remedy}`;
}

function factsOf(result: OptimaResult): [string, string][] {
  const { cost, always, sometimes, never, undecided } = result;
  const search: [string, string] = [
    "Search",
    `seed ${result.seed}, ${formatSeconds(result.seconds)}, ${ENDINGS[result.stoppedBy]}`,
  ];
  if (!result.optimal) {
    return [
      ["Cost", `not proved: the best found is ${formatNumber(cost)} (${describeGap(result)})`],
      ["Sets", "unknown: without a proof of the minimum, nothing is claimed about any set or arc"],
      search,
    ];
  }
  if (never.length === result.graph.arcs) return [noCycleFact(result)];
  const some = `${formatNumber(sometimes.length)} in some, ${formatNumber(never.length)} in none`;
  const open = undecided.length > 0 ? `, ${formatNumber(undecided.length)} undecided` : "";
  return [
    ["Cost", `${formatNumber(cost)} (${optimalFor(result)})`],
    ["Sets", describeSets(result)],
    ["Arcs", `${formatNumber(always.length)} in every set, ${some}${open}`],
    search,
  ];
}

export function formatOptima(graph: Graph, result: OptimaResult, top: number): string {
  const { always, choices } = result;
  const facts = formatFacts([graphFact(graph), ...factsOf(result)]);
  if (top === 0) return facts;
  const these = always.length === 1 ? "this arc" : `these ${counted(always.length, "arc")}`;
  const blocks = always.length > 0 ? [formatArcs(graph, `Cut ${these}`, always, top)] : [];
  for (const choice of choices.slice(0, top)) {
    blocks.push(formatChoice(graph, choice, blocks.length === 0 ? "Cut" : "and", top));
  }
  if (choices.length > top) blocks.push(`\n${andMore(choices.length - top).replace("more", "more choices")}`);
  return facts + blocks.join("");
}
