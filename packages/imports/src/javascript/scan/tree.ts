// Small helpers for walking a syntax tree.
import { type Node, type Span, visitorKeys } from "oxc-parser";

export function forEachChild(node: Node, visit: (child: Node, key: string) => void): void {
  for (const key of visitorKeys[node.type] ?? []) {
    const value = (node as unknown as Record<string, Node | (Node | null)[] | null | undefined>)[key];
    if (Array.isArray(value)) {
      for (const child of value) if (child) visit(child, key);
    } else if (value) visit(value, key);
  }
}

/** Where `require(` or `import(` may stand. */
export const CALL = /\b(?:require|import)\s*(?:[(/]|\?\.|\.(?:meta\.glob|context))/g;

/** How many of `count` sorted offsets are below `offset`. */
export function countBelow(count: number, offsetAt: (place: number) => number, offset: number): number {
  let low = 0;
  for (let high = count; low < high; ) {
    const middle = (low + high) >>> 1;
    if (offsetAt(middle) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

export const offsetsOf = (text: string, pattern: RegExp): number[] =>
  Array.from(text.matchAll(pattern), (match) => match.index);

/** Whether one of the offsets lies in the node. */
export const holdsAny = (node: Span, offsets: readonly number[]): boolean =>
  offsets[countBelow(offsets.length, (place) => offsets[place], node.start)] < node.end;

/** Finds the line of an offset, and reads the text only as far as it is asked. */
export function lineFinder(text: string): (offset: number) => number {
  const newline = text.includes("\n") ? "\n" : "\r";
  const ends = [-1];
  return (offset) => {
    for (let end = ends[ends.length - 1]; end < offset; ends.push(end)) {
      end = text.indexOf(newline, end + 1);
      if (end < 0) end = Infinity;
    }
    return countBelow(ends.length, (place) => ends[place], offset);
  };
}

/** The text of a string, or of a template with no holes. */
export function stringOf(node: Node | null | undefined): string | undefined {
  if (node?.type === "Literal") return typeof node.value === "string" ? node.value : undefined;
  if (node?.type !== "TemplateLiteral" || node.expressions.length > 0) return undefined;
  return node.quasis[0].value.cooked ?? undefined;
}

export const nameOf = (node: Node | null | undefined): string | undefined =>
  node?.type === "Identifier" || node?.type === "JSXIdentifier" ? node.name : stringOf(node);

/** The `b` of `a.b`, `a["b"]` or `{ b: … }`. */
export function keyOf(node: Node): string | undefined {
  if (node.type !== "MemberExpression" && node.type !== "Property") return undefined;
  const key = node.type === "Property" ? node.key : node.property;
  return node.computed ? stringOf(key) : nameOf(key);
}

/** The names that a pattern declares. */
export function boundNames(pattern: Node | null | undefined): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "ObjectPattern":
      return pattern.properties.flatMap((each) => boundNames(each.type === "Property" ? each.value : each));
    case "ArrayPattern":
      return pattern.elements.flatMap(boundNames);
    case "AssignmentPattern":
      return boundNames(pattern.left);
    case "RestElement":
      return boundNames(pattern.argument);
    case "TSParameterProperty":
      return boundNames(pattern.parameter);
    default:
      return [];
  }
}
