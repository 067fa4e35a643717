// The compiler keeps the import of a name that is a computed key in a type, as in `interface A { [key]: 1 }`.
import type { Node, Program } from "oxc-parser";
import { forEachChild, nameOf } from "./tree.js";

const COMPUTED_KEY = /\[\s*([\w$]+)(?:\.[\w$.]+)?\s*\]\??\s*[:(<]/g;

/** A quick look at the text, which spares most files the tree of their types. */
export const mayHaveTypeKey = (text: string, isWanted: (name: string) => boolean): boolean =>
  [...text.matchAll(COMPUTED_KEY)].some(([, name]) => isWanted(name));

/** The first name of each computed key. */
export function typeKeysOf(program: Program): string[] {
  const names: string[] = [];
  function visit(node: Node): void {
    if ((node as { declare?: boolean }).declare) return;
    if ((node.type === "TSPropertySignature" || node.type === "TSMethodSignature") && node.computed) {
      let root: Node = node.key;
      while (root.type === "MemberExpression") root = root.object;
      names.push(nameOf(root) ?? "");
    }
    forEachChild(node, visit);
  }
  visit(program);
  return names;
}
