// Options that list nodes, such as `first` and `label`.
import { InputError } from "./errors.js";
import type { Graph } from "./graph.js";
import { isIterable } from "./input/arc-ends.js";
import { shown, shownList } from "./text.js";

/** One node or several, each by its id or else its label. Text that names no node is a list with commas. */
export type NodeNames = string | number | Iterable<string | number>;

export const textsOfNames = (names: NodeNames | undefined): string[] =>
  isIterable(names) ? Array.from(names, String) : names === undefined ? [] : [String(names)];

/** The nodes in the order of their names, each once. `option` names the list in errors. */
export function nodesNamed({ ids, labels = [] }: Graph, names: NodeNames | undefined, option: string): number[] {
  const texts = textsOfNames(names);
  if (texts.length === 0) return [];
  const piecesOf = (text: string): string[] => text.split(",").map((piece) => piece.trim());
  const matches = new Map([...texts, ...texts.flatMap(piecesOf)].map((text): [string, number[]] => [text, []]));
  for (const [node, label] of labels.entries()) matches.get(label)?.push(node);
  for (const [node, id] of ids.entries()) if (matches.has(id)) matches.set(id, [node]);
  const nodeOf = (name: string): number => {
    const found = matches.get(name) as number[];
    if (found.length === 1) return found[0];
    const fault = found.length > 1 ? "the label of several nodes. Use one of their ids:" : "no node. The nodes are";
    const examples = found.length > 1 ? found.map((node) => ids[node]) : ids;
    throw new InputError(`${option} lists ${shown(name)}, which is ${fault} ${shownList(examples, 3)}.`);
  };
  return [...new Set(texts.flatMap((text) => (matches.get(text)?.length ? [text] : piecesOf(text))).map(nodeOf))];
}
