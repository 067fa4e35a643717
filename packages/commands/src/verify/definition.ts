import { InputError } from "@feedarc/graph-core";
import type { Verdict } from "@feedarc/solver";
import { JSON_OUTPUT } from "../declare.js";
import type { Command, Values } from "../definition.js";
import { GRAPH_INPUT } from "../source/graph.js";

export const verify: Command<Verdict> = {
  name: "verify",
  summary: "check a result against its graph",
  description:
    "Check a result against its graph: its feedback arcs or nodes, cost, levels and certificate. Exits 1 if it is wrong. The graph is read with the input flags that the result records, and any that you add.",
  input: GRAPH_INPUT,
  options: {
    result: {
      type: "file",
      value: "result.json",
      operand: true,
      required: true,
      help: "a result of `feedarc solve` or `feedback-nodes`, or - for standard input",
      read: async (path) => (await import("./work.js")).readAnyResult(path),
    },
  },
  outputs: { json: JSON_OUTPUT },
  check({ result }: Values, { paths }) {
    if (result === "-" && paths.includes("-")) {
      throw new InputError("Only one file can come from standard input. Name the other.");
    }
  },
  figures: { valid: ({ valid }) => valid },
  common: ["weighted", "weight", "where"],
  examples: [
    "feedarc verify network.csv result.json",
    "feedarc solve network.csv --certificate --json | feedarc verify network.csv -",
  ],
  load: () => import("./work.js"),
};
