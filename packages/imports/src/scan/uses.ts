// Finds which imported names a module uses as values, by a walk that skips types and heeds scopes.
import type { Node, Program } from "oxc-parser";
import { metadataNames } from "./metadata.js";
import { namesInScope } from "./scopes.js";
import { forEachChild, keyOf, nameOf } from "./tree.js";
import type { EmitRules } from "./types.js";

/** For each name in use, the members that are read from it. `*` is a use of the whole. */
export type Uses = Map<string, Set<string>>;

const TYPE_KEYS = new Set([
  "typeAnnotation",
  "typeParameters",
  "typeArguments",
  "superTypeArguments",
  "returnType",
  "implements",
]);
const NO_USES = new Set([
  "ImportDeclaration",
  "ExportAllDeclaration",
  "TSImportEqualsDeclaration",
  "TSInterfaceDeclaration",
  "TSTypeAliasDeclaration",
  "TSDeclareFunction",
  "TSEmptyBodyFunctionExpression",
  "TSIndexSignature",
  "MetaProperty",
  "JSXClosingElement",
]);

function isReference(parent: Node, child: Node, key: string): boolean {
  if (key === "key" || key === "property") return (parent as { computed?: boolean }).computed === true;
  if (key === "id") return child.type !== "Identifier";
  return key !== "label" && key !== "specifiers" && !TYPE_KEYS.has(key);
}

/** The root and the first member of `a.b.c`, in a type or in JSX. */
export function rootOf(name: Node, member = "*"): [root: string | undefined, member: string] {
  if (name.type === "TSQualifiedName") return rootOf(name.left, name.right.name);
  if (name.type === "JSXMemberExpression") return rootOf(name.object, name.property.name);
  return [nameOf(name), member];
}

/** `export { a }` and `export default a` are not uses here: the caller treats them as re-exports. */
export function findUses(program: Program, text: string, names: ReadonlySet<string>, rules: EmitRules): Uses {
  const uses: Uses = new Map();
  if (names.size === 0) return uses;
  const scopes: Node[] = [];
  const declared = new Map<Node, string[] | undefined>();

  function hides(scope: Node, name: string): boolean {
    if (!declared.has(scope)) declared.set(scope, namesInScope(scope));
    return declared.get(scope)?.includes(name) ?? false;
  }

  function use(name: string | undefined, member = "*"): void {
    if (name === undefined || !names.has(name) || uses.get(name)?.has(member)) return;
    if (!scopes.some((scope) => hides(scope, name))) uses.set(name, (uses.get(name) ?? new Set<string>()).add(member));
  }

  /** Whether there is more to find below the node. */
  function enter(node: Node): boolean {
    switch (node.type) {
      case "Identifier":
        use(node.name);
        return Boolean(node.decorators?.length);
      case "MemberExpression":
        if (node.object.type !== "Identifier" || keyOf(node) === undefined) return true;
        use(node.object.name, keyOf(node));
        return false;
      case "ExportDefaultDeclaration":
        return node.declaration.type !== "Identifier";
      case "JSXOpeningElement":
        if (node.name.type !== "JSXIdentifier" || !/^[a-z]/.test(node.name.name)) use(...rootOf(node.name));
        use(rules.jsxFactories?.[0]);
        return true;
      case "JSXFragment":
        for (const name of rules.jsxFactories ?? []) use(name);
        return true;
      case "ClassDeclaration":
      case "ClassExpression":
        if (rules.decoratorMetadata) {
          for (const name of metadataNames(node, rules.strictNullChecks ?? false)) use(...rootOf(name));
        }
        return !text.startsWith("declare", node.start);
      default:
        return !NO_USES.has(node.type) && !(node as { declare?: boolean }).declare;
    }
  }

  function visit(node: Node): void {
    if (!enter(node)) return;
    scopes.push(node);
    forEachChild(node, (child, key) => {
      if (isReference(node, child, key)) visit(child);
    });
    scopes.pop();
  }

  visit(program);
  return uses;
}
