// A `require` in a function runs at load after all, if the module calls that function at its top.
import type { Node, Program } from "oxc-parser";
import { invokedBy, runsWith } from "./calls.js";
import { forEachChild, nameOf } from "./tree.js";
import type { Site } from "./types.js";

function topLevelFunctions(program: Program): Map<string, Node> {
  const functions = new Map<string, Node>();
  for (const statement of program.body) {
    const node = ("declaration" in statement && statement.declaration) || statement;
    if (node.type === "FunctionDeclaration" && node.id && !node.async && !node.generator)
      functions.set(node.id.name, node);
    for (const { id, init } of node.type === "VariableDeclaration" ? node.declarations : []) {
      const isPlain =
        (init?.type === "FunctionExpression" || init?.type === "ArrowFunctionExpression") &&
        !init.async &&
        !init.generator;
      if (isPlain && id.type === "Identifier") functions.set(id.name, init);
    }
  }
  return functions;
}

/** A call on a line that is not indented, and that does not begin a function. */
const TOP_LEVEL_CALL = /^(?![\s/*]|.*(?:\bfunction\b|=>))(?:.*?[^\w$.\n])??([\w$]+)\(/gm;

/** A quick look at a file's outline and its text, which spares most files their whole tree. */
export function mayCallEarly(outline: Program, code: string, text: string): boolean {
  const holdsRequire = ({ start, end }: Node): boolean => code.slice(start, end).includes("require(");
  if (![...topLevelFunctions(outline).values()].some(holdsRequire)) return false;
  const starts = (name: string): string[] => [`function ${name}(`, `${name} = (`, `${name} = function`];
  const called = new Set(Array.from(text.matchAll(TOP_LEVEL_CALL), ([, name]) => name));
  return [...called].flatMap(starts).some((start) => text.includes(start));
}

/** Makes those sites `static`. `program` is the tree of the whole text. */
export function markEarlyCalls(program: Program, lazySites: readonly Site[]): void {
  const functions = topLevelFunctions(program);
  if (functions.size === 0) return;
  const invoked = new Set<Node>();
  function visit(node: Node): void {
    if (node.type === "CallExpression") {
      const site = lazySites.find(
        ({ offset, callLength }) => offset === node.start && callLength === node.end - node.start,
      );
      if (site) site.kind = "static";
      invoked.add(invokedBy(node));
      const name = node.callee.type === "Identifier" ? (nameOf(node.callee) as string) : "";
      const called = functions.get(name);
      functions.delete(name);
      if (called) visit(called);
    }
    forEachChild(node, (child, key) => {
      if (invoked.has(child) || runsWith(node, child, key)) visit(child);
    });
  }
  visit(program);
}
