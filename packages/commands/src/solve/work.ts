import type { GraphAnswer, GraphSource, Work } from "../definition.js";
import { withOriginalColumns, writeGraphFile } from "../output/graph-file.js";
import type { SolveDisplay } from "./definition.js";
import { type ListedResult, wholeResult } from "./listed-result.js";
import { type SearchOptions, search } from "./search.js";
import { formatSummary } from "./summary.js";

export const work: Work<GraphSource, SearchOptions, GraphAnswer<ListedResult>, SolveDisplay> = {
  run: async ({ graph }, options) => ({ graph, result: await search(graph, options) }),
  outputs: {
    summary: ({ graph, result }) => formatSummary(graph, result),
    graph: ({ graph, result }, { acyclic, ...delivery }) =>
      writeGraphFile(withOriginalColumns(graph), { result: wholeResult(result), acyclic }, delivery),
    nodeTable: ({ graph, result }, delivery) =>
      writeGraphFile(graph, { result: wholeResult(result), table: "nodes" }, delivery),
  },
};
