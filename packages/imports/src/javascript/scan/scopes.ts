// The names that a scope declares, which hide an import of the same name.
import type { Node } from "oxc-parser";
import { boundNames, forEachChild } from "./tree.js";

/** The values that a statement declares in its own block. */
export function declaredBy(node: Node | null | undefined): string[] {
  switch (node?.type) {
    case "VariableDeclaration":
      return node.declarations.flatMap(({ id }) => boundNames(id));
    case "FunctionDeclaration":
    case "TSDeclareFunction":
    case "ClassDeclaration":
    case "TSEnumDeclaration":
      return boundNames(node.id);
    case "ExportNamedDeclaration":
      return declaredBy(node.declaration);
    default:
      return [];
  }
}

const HOLDS_STATEMENTS = /^(?!Expression|Return|Throw).*Statement$|^SwitchCase$|^CatchClause$/;

function addHoisted(node: Node, names: string[]): void {
  if (node.type === "VariableDeclaration") {
    if (node.kind === "var") names.push(...declaredBy(node));
  } else if (HOLDS_STATEMENTS.test(node.type)) forEachChild(node, (child) => addHoisted(child, names));
}

/** Undefined if the node opens no scope. */
export function namesInScope(node: Node): string[] | undefined {
  switch (node.type) {
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression": {
      const names = [node.id, ...node.params].flatMap(boundNames);
      if (node.body) addHoisted(node.body, names);
      return names;
    }
    case "BlockStatement":
    case "StaticBlock":
    case "TSModuleBlock":
      return node.body.flatMap(declaredBy);
    case "SwitchStatement":
      return node.cases.flatMap(({ consequent }) => consequent.flatMap(declaredBy));
    case "ForStatement":
      return declaredBy(node.init);
    case "ForInStatement":
    case "ForOfStatement":
      return declaredBy(node.left);
    case "CatchClause":
      return boundNames(node.param);
    case "ClassExpression":
      return boundNames(node.id);
    case "TSEnumBody":
      return node.members.flatMap(({ id }) => boundNames(id));
    default:
      return undefined;
  }
}
