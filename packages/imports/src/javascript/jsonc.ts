// JSON with comments and trailing commas, as tsconfig.json and deno.json have it. The parser of sources reads it.
import { type Node, parseSync } from "oxc-parser";
import { readText } from "../project/text.js";
import { keyOf } from "./scan/tree.js";

function dataOf(node: Node | null | undefined): unknown {
  if (node?.type === "ArrayExpression") return node.elements.map(dataOf);
  if (node?.type !== "ObjectExpression") return node?.type === "Literal" ? node.value : undefined;
  const properties = node.properties.filter((each) => each.type === "Property");
  return Object.fromEntries(properties.map((each) => [keyOf(each), dataOf(each.value)]));
}

/** Empty if the file holds no object. */
export function readJsonc(path: string): Record<string, unknown> {
  const [statement] = parseSync("config.js", `(${readText(path)}\n)`, { preserveParens: false }).program.body;
  return Object(dataOf(statement?.type === "ExpressionStatement" ? statement.expression : undefined));
}
