// The exports of a CommonJS module, as people and compilers write them. They show which modules are barrels.
import type { CallExpression, Node, Program } from "oxc-parser";
import { isInterop } from "./calls.js";
import type { Binding, ModuleRecord } from "./record.js";
import { keyOf, nameOf, stringOf } from "./tree.js";

const isModuleExports = (node: Node): boolean =>
  node.type === "MemberExpression" && nameOf(node.object) === "module" && keyOf(node) === "exports";

const isExports = (node: Node | undefined): boolean =>
  node !== undefined && (nameOf(node) === "exports" || isModuleExports(node));

/** What a getter returns, if that is all that it does. */
function returnedBy(getter: Node): Node | undefined {
  if (getter.type !== "FunctionExpression" && getter.type !== "ArrowFunctionExpression") return undefined;
  if (getter.body?.type !== "BlockStatement") return getter.body ?? undefined;
  const [first] = getter.body.body;
  return first?.type === "ReturnStatement" ? (first.argument ?? undefined) : undefined;
}

export function readCommonJsExports(program: Program, record: ModuleRecord): void {
  /** The import that an expression merely names. Its site is marked as a re-export. */
  function passOn(node: Node | undefined): Binding | undefined {
    if (node === undefined) return undefined;
    if (isInterop(node)) return passOn(node.arguments[0]);
    if (node.type === "MemberExpression") {
      const whole = passOn(node.object);
      return whole?.name === "*" ? { site: whole.site, name: keyOf(node) ?? "*" } : undefined;
    }
    const site = record.siteOfCall.get(node);
    const binding = site === undefined ? record.bindings.get(nameOf(node) ?? "") : { site, name: "*" };
    if (binding && record.sites[binding.site].isRequire) record.sites[binding.site].reexport = true;
    return binding;
  }

  function exportName(name: string | undefined, value: Node | undefined): void {
    if (name !== undefined && name !== "__esModule") record.exports.set(name, passOn(value) ?? "value");
  }

  function exportAll(value: Node): void {
    if (value.type === "ObjectExpression") {
      for (const each of value.properties) {
        if (each.type === "SpreadElement") exportAll(each.argument);
        else exportName(keyOf(each), each.kind === "get" ? returnedBy(each.value) : each.value);
      }
      return;
    }
    const binding = passOn(value);
    if (binding?.name === "*") record.stars.push(binding.site);
    else if (value.type !== "CallExpression") record.exports.set("default", "value");
    else for (const each of value.arguments) if (each.type === "ObjectExpression") exportAll(each);
  }

  function readCall({ callee, arguments: [first, second, third] }: CallExpression): void {
    const name = keyOf(callee) ?? nameOf(callee);
    if (name === "__exportStar" && first) exportAll(first);
    else if (name === "assign" && isExports(first) && second) exportAll(second);
    else if (name === "defineProperty" && isExports(first) && third?.type === "ObjectExpression") {
      const getter = third.properties.find((each) => keyOf(each) === "get");
      exportName(stringOf(second), getter?.type === "Property" ? returnedBy(getter.value) : undefined);
    } else if (name === "forEach" && callee.type === "MemberExpression" && callee.object.type === "CallExpression") {
      // Babel's `export *` is a loop over `Object.keys(_module)`.
      const [loaded] = callee.object.arguments;
      if (keyOf(callee.object.callee) === "keys" && /^_/.test(nameOf(loaded) ?? "")) exportAll(loaded);
    }
  }

  for (const statement of program.body) {
    if (statement.type !== "ExpressionStatement") continue;
    const node = statement.expression;
    if (node.type === "CallExpression") readCall(node);
    if (node.type !== "AssignmentExpression") continue;
    if (isModuleExports(node.left)) exportAll(node.right);
    else if (node.left.type === "MemberExpression" && isExports(node.left.object)) {
      exportName(keyOf(node.left), node.right);
    }
  }
}
