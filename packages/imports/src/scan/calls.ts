// The imports that can stand anywhere in a module: `require()`, `import()` and the type `import("…")`.
import type { CallExpression, Node, Program } from "oxc-parser";
import type { ModuleRecord } from "./record.js";
import { CALL, forEachChild, holdsAny, keyOf, nameOf, offsetsOf, stringOf } from "./tree.js";

const PRUNED = /Statement$|^VariableDeclaration$/;

const isFunction = (node: Node): boolean => /^(Function|ArrowFunction)/.test(node.type);

/** Whether `node` is the helper that Babel or TypeScript wraps around a `require`. */
export const isInterop = (node: Node): node is CallExpression =>
  node.type === "CallExpression" && /^_+(interop|import[DS]|toESM)/.test(nameOf(node.callee) ?? "");

/** The function that a call runs on the spot: `(function () {})()`, or the same with `.call` or `.apply`. */
function invokedBy({ callee }: CallExpression): Node {
  return callee.type === "MemberExpression" && /^(call|apply)$/.test(keyOf(callee) ?? "") ? callee.object : callee;
}

/** Whether the module's loading runs the child, given that it runs the parent. */
function runsWith(parent: Node, child: Node, key: string): boolean {
  if (parent.type === "PropertyDefinition" || parent.type === "AccessorProperty") {
    if (key === "value" && !parent.static) return false;
  }
  return !isFunction(child);
}

export function readCalls(program: Program, text: string, record: ModuleRecord): void {
  const calls = offsetsOf(text, CALL);
  if (calls.length === 0) return;
  const path: Node[] = [];
  const invoked = new Set<Node>();

  /** Notes what the code around a call takes from the module. */
  function readNames(site: number): void {
    const { names } = record.sites[site];
    const around = path.findLast((node) => !isInterop(node) && !/^(Await|TSAs)Expression$/.test(node.type));
    if (around?.type === "ExpressionStatement") return;
    if (around?.type === "MemberExpression") names.push(keyOf(around) ?? "*");
    else if (around?.type !== "VariableDeclarator") names.push("*");
    else {
      const isTopLevel = path[2] === around && path[1].type === "VariableDeclaration";
      for (const part of around.id.type === "ObjectPattern" ? around.id.properties : [around.id]) {
        const name = keyOf(part) ?? "*";
        const local = nameOf(part.type === "Property" ? part.value : part);
        if (isTopLevel && local !== undefined) record.bindings.set(local, { site, name });
        else names.push(name);
      }
    }
  }

  function readCall(node: Node, argument: Node | undefined, kind: "static" | "lazy" | "dynamic"): void {
    const specifier = stringOf(argument);
    if (specifier === undefined) {
      record.computed++;
      return;
    }
    const site = record.add(specifier, node.start, kind, { isRequire: kind !== "dynamic" });
    record.siteOfCall.set(node, site);
    if (kind === "dynamic" && path.at(-1)?.type !== "AwaitExpression") record.sites[site].names.push("*");
    else readNames(site);
  }

  function visit(node: Node, atLoad: boolean): void {
    if (PRUNED.test(node.type) && !holdsAny(node, calls)) return;
    if (node.type === "ImportExpression") readCall(node, node.source, "dynamic");
    else if (node.type === "TSImportType") {
      record.add(node.source.value, node.start, "type", { names: [nameOf(node.qualifier) ?? "*"] });
    } else if (node.type === "CallExpression") {
      if (nameOf(node.callee) === "require" && node.arguments.length === 1) {
        readCall(node, node.arguments[0], atLoad ? "static" : "lazy");
      } else if (atLoad) invoked.add(invokedBy(node));
    }
    path.push(node);
    forEachChild(node, (child, key) => visit(child, atLoad && (invoked.has(child) || runsWith(node, child, key))));
    path.pop();
  }

  visit(program, true);
}
