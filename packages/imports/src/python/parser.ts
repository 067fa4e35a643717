// tree-sitter with its grammar of Python. The build puts the grammar beside this code.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Node } from "web-tree-sitter";

export type { Node };

/** Hands the root to `read`. The tree is freed afterwards, so the answer must hold no node. */
export type Parse = <Answer>(text: string, read: (root: Node) => Answer) => Answer;

const GRAMMAR = "tree-sitter-python";

function grammarBytes(): Uint8Array {
  const built = new URL(`./${GRAMMAR}.wasm`, import.meta.url);
  return readFileSync(existsSync(built) ? built : createRequire(import.meta.url).resolve(`${GRAMMAR}/${GRAMMAR}.wasm`));
}

async function load(): Promise<Parse> {
  const { Language, Parser } = await import("web-tree-sitter");
  await Parser.init();
  const parser = new Parser().setLanguage(await Language.load(grammarBytes()));
  return (text, read) => {
    const tree = parser.parse(text);
    if (!tree) throw new Error("The parser of Python gave no tree.");
    try {
      return read(tree.rootNode);
    } finally {
      tree.delete();
    }
  };
}

let loading: Promise<Parse> | undefined;

export function loadParser(): Promise<Parse> {
  loading ??= load();
  return loading;
}

/** The named children, without comments. */
export const partsOf = (node: Node | null): Node[] => node?.namedChildren.filter((child) => !child.isExtra) ?? [];

/** The line of the first syntax error, from 1. */
export function errorLineOf(root: Node): number | undefined {
  if (!root.hasError) return undefined;
  let node = root;
  for (let inner: Node | undefined = root; inner; inner = node.children.find((child) => child.hasError)) node = inner;
  return node.startPosition.row + 1;
}

/** The value of a string that has no interpolation and no escape. */
export function literalOf(node: Node | null | undefined): string | undefined {
  if (node?.type === "concatenated_string") {
    const parts = partsOf(node).map(literalOf);
    return parts.includes(undefined) ? undefined : parts.join("");
  }
  return node?.type === "string" ? /^[rRuUfF]?("""|'''|"|')([^\\{]*?)\1$/.exec(node.text)?.[2] : undefined;
}
