// The imports that can stand anywhere in a module: `require()`, `import()` and the type `import("…")`.
import type { CallExpression, Node, Program, Span } from "oxc-parser";
import type { ModuleRecord } from "./record.js";
import { CALL, forEachChild, holdsAny, keyOf, nameOf, offsetsOf, stringOf } from "./tree.js";

const PRUNED = /Statement$|^VariableDeclaration$/;

const isFunction = (node: Node): boolean => /^(Function|ArrowFunction)/.test(node.type);

/** Whether `node` is the helper that Babel or TypeScript wraps around a `require`. */
export const isInterop = (node: Node): node is CallExpression =>
  node.type === "CallExpression" && /^_+(interop|import[DS]|toESM)/.test(nameOf(node.callee) ?? "");

/** The function that a call runs on the spot: `(function () {})()`, or the same with `.call` or `.apply`. */
export function invokedBy({ callee }: CallExpression): Node {
  return callee.type === "MemberExpression" && /^(call|apply)$/.test(keyOf(callee) ?? "") ? callee.object : callee;
}

/** Whether the module's loading runs the child, given that it runs the parent. */
export function runsWith(parent: Node, child: Node, key: string): boolean {
  if (parent.type === "PropertyDefinition" || parent.type === "AccessorProperty") {
    if (key === "value" && !parent.static) return false;
  }
  return !isFunction(child);
}

/** The last literal piece of a computed path. */
function endingOf(node: Node | undefined): string {
  if (node?.type === "TemplateLiteral") return node.quasis.at(-1)?.value.cooked ?? "";
  if (node?.type === "BinaryExpression") return endingOf(node.right);
  return node?.type === "CallExpression" ? endingOf(node.arguments.at(-1)) : (stringOf(node) ?? "");
}

const OTHER_REQUIRE = /([\w$]+)\s*=\s*(?:[\w$]+\.)?createRequire\(/g;

const isCreateRequire = (node: Node): boolean =>
  node.type === "CallExpression" && (keyOf(node.callee) ?? nameOf(node.callee)) === "createRequire";

export function readCalls(
  program: Program,
  text: string,
  record: ModuleRecord,
  perInstance: readonly Span[] = [],
): void {
  const others = text.includes("createRequire(")
    ? Array.from(text.matchAll(OTHER_REQUIRE), ([, name]) => name)
    : undefined;
  const calls = offsetsOf(text, others ? /\(/g : CALL);
  if (calls.length === 0) return;
  const requires = new Set(["require", ...(others ?? [])]);
  const isRequire = (callee: Node): boolean =>
    requires.has(nameOf(callee) ?? "") ||
    isCreateRequire(callee) ||
    (callee.type === "MemberExpression" && nameOf(callee.object) === "module" && keyOf(callee) === "require");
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
      record.add(endingOf(argument), node.start, kind, { isComputed: true });
      return;
    }
    const site = record.add(specifier, node.start, kind, {
      isRequire: node.type !== "ImportExpression",
      callLength: node.end - node.start,
    });
    record.siteOfCall.set(node, site);
    if (node.type === "ImportExpression" && path.at(-1)?.type !== "AwaitExpression") record.sites[site].names.push("*");
    else readNames(site);
  }

  /** Vite's `import.meta.glob` and webpack's `require.context` import many files at once. */
  function readGlob({ callee, start, end, arguments: [first, options] }: CallExpression, atLoad: boolean): void {
    if (callee.type !== "MemberExpression") return;
    if (nameOf(callee.object) === "require" && keyOf(callee) === "context") {
      const ending = /\\(\.\w+)\$\//.exec(text.slice(start, end))?.[1] ?? "";
      record.add(ending, start, atLoad ? "static" : "lazy", { isComputed: true });
    }
    if (callee.object.type !== "MetaProperty" || !/^glob(Eager)?$/.test(keyOf(callee) ?? "") || !first) return;
    const settings = options ? text.slice(options.start, options.end) : "";
    if (/\b(?:as|query)\s*:[^,]*\b(?:raw|url|inline|worker)\b/.test(settings)) return;
    const patterns = (first.type === "ArrayExpression" ? first.elements : [first]).flatMap(
      (each) => stringOf(each) ?? [],
    );
    const isEager = keyOf(callee) === "globEager" || /\beager["']?\s*:\s*true/.test(settings);
    record.add(patterns.join(), start, isEager ? "static" : "dynamic", { patterns, names: ["*"] });
  }

  /** Whether the module's loading waits for the `import()` at the end of the path. */
  function isAwaitedAtTop({ start }: Node): boolean {
    if (perInstance.some((span) => span.start <= start && start < span.end)) return false;
    const awaiting = path.findLastIndex((node) => node.type === "AwaitExpression");
    const passesOn = (node: Node): boolean =>
      node.type === "CallExpression"
        ? /^(all|allSettled|then|catch|finally)$/.test(keyOf(node.callee) ?? "")
        : !/Assignment|Object/.test(node.type);
    return awaiting >= 0 && !path.some(isFunction) && path.slice(awaiting).every(passesOn);
  }

  function visit(node: Node, atLoad: boolean): void {
    if (PRUNED.test(node.type) && !holdsAny(node, calls)) return;
    if (node.type === "ImportExpression") readCall(node, node.source, isAwaitedAtTop(node) ? "static" : "dynamic");
    else if (node.type === "TSImportType") {
      record.add(node.source.value, node.start, "type", { names: [nameOf(node.qualifier) ?? "*"] });
    } else if (node.type === "CallExpression") {
      readGlob(node, atLoad);
      if (isRequire(node.callee) && node.arguments.length === 1) {
        readCall(node, node.arguments[0], atLoad ? "static" : "lazy");
      } else if (atLoad) invoked.add(invokedBy(node));
    }
    path.push(node);
    forEachChild(node, (child, key) => visit(child, atLoad && (invoked.has(child) || runsWith(node, child, key))));
    path.pop();
  }

  visit(program, true);
}
