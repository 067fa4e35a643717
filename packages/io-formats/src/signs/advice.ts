// An error advises a flag only after the file's start was read with that flag, and passed the same tests.
import { type Graph, InputError } from "@feedarc/graph-core";
import type { ReadSettings } from "../input/settings.js";
import { countInnerNodes, INNER_SHARE } from "./doubts.js";

export interface Advice {
  /** A sentence that names the flags. */
  text: string;
  options: ReadSettings;
}

export const AS_ADJACENCY_LIST: Advice = {
  text: "If rows list a node and its successors, pass --format adjlist.",
  options: { format: "adjlist" },
};
export const AS_EDGE_LIST: Advice = {
  text: "If it is a list of arcs, pass --format edgelist.",
  options: { format: "edgelist" },
};
export const WITH_OTHER_DELIMITERS: Advice[] = ["tab", "comma", "semicolon", "space", "|", ":", ">", "~"].map(
  (delimiter) => ({
    text: `If ${delimiter.length > 1 ? `a ${delimiter}` : `"${delimiter}"`} separates the columns, pass --delimiter ${delimiter.length > 1 ? delimiter : `"${delimiter}"`}.`,
    options: { delimiter },
  }),
);

const candidates = new WeakMap<object, Advice[]>();

/** The error, with advice that is still to be tried. */
export function advising(error: InputError, ...advice: Advice[]): InputError {
  candidates.set(error, advice);
  return error;
}

/** The error, with the first of its advice that leads to a complete reading, free of guesses, in which arcs follow one another. */
export async function withTriedAdvice(
  error: InputError,
  readWith: (options: ReadSettings) => Promise<{ graph: Graph; isGuessed: boolean }>,
): Promise<InputError> {
  for (const { text, options } of candidates.get(error) ?? []) {
    try {
      const { graph, isGuessed } = await readWith(options);
      const isLinked = countInnerNodes(graph) > INNER_SHARE * graph.nodeCount;
      if (graph.reading?.complete && !isGuessed && isLinked) return new InputError(`${error.message} ${text}`);
    } catch (failure) {
      if (!(failure instanceof InputError)) throw failure;
    }
  }
  return error;
}
