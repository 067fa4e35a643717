import type { Graph } from "@feedarc/graph-core";
import { arcAtInputIndex, describeArc } from "@feedarc/graph-core/internal";
import { type OptimaOptions, type OptimaResult, optima } from "@feedarc/optima/node";
import type { GraphAnswer, GraphSource, Work } from "../definition.js";
import { arcTable } from "../text/lists.js";
import type { Table } from "../text/table.js";
import { formatOptima } from "./summary.js";

interface Display {
  table?: "arcs" | "sets";
  top?: number;
}

export const work: Work<GraphSource, OptimaOptions, GraphAnswer<OptimaResult>, Display> = {
  run: async ({ graph }, options) => ({ graph, result: await optima(graph, options) }),
  outputs: {
    summary: ({ graph, result }, { top = 20 }) => formatOptima(graph, result, top),
    csv({ graph, result }, { table, notify }) {
      const say = (text: string): void => notify({ code: "incomplete-table", text });
      if (!result.optimal) say("The minimum was not proved, so no sets are listed and every arc is undecided.");
      else if (!result.complete && table === "sets") say("The list of sets is not complete.");
      return table === "sets" ? setTable(graph, result) : verdictTable(graph, result);
    },
  },
};

const arcAt = (graph: Graph, index: number) => describeArc(graph, arcAtInputIndex(graph, index));

function verdictTable(graph: Graph, result: OptimaResult): Table {
  const choiceOf = new Map(result.choices.flatMap(({ arcs }, choice) => arcs.map((index) => [index, choice + 1])));
  const arcs = (["always", "sometimes", "undecided", "never"] as const).flatMap((verdict) =>
    result[verdict].map((index) => ({ ...arcAt(graph, index), verdict })),
  );
  return arcTable(arcs, ["verdict", "choice"], ({ index, verdict }) => [verdict, choiceOf.get(index) ?? ""]);
}

function setTable(graph: Graph, { sets }: OptimaResult): Table {
  const arcs = sets.flatMap((indices, set) => indices.map((index) => ({ ...arcAt(graph, index), set: set + 1 })));
  return arcTable(arcs, ["set"], ({ set }) => [set]);
}
