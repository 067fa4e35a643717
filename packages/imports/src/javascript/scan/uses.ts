// Finds which imported names a module uses as values, by a walk that skips types and heeds scopes.
import type { Node } from "oxc-parser";
import { metadataNames } from "./metadata.js";
import { namesInScope } from "./scopes.js";
import { forEachChild, keyOf, nameOf } from "./tree.js";
import type { EmitRules } from "./types.js";

/** For each name in use, the members that are read from it. `*` is a use of the whole. */
export type Uses = Map<string, Set<string>>;

/** Stands for the member in `enum A { B = name.member }`. */
export const COPIED = "=";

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
  "TSInterfaceDeclaration",
  "TSTypeAliasDeclaration",
  "TSDeclareFunction",
  "TSEmptyBodyFunctionExpression",
  "TSIndexSignature",
  "MetaProperty",
  "JSXClosingElement",
]);

/** Types, and declarations of what exists elsewhere. */
export const holdsNoValue = (node: Node): boolean =>
  NO_USES.has(node.type) || Boolean((node as { declare?: boolean }).declare);

export function isReference(parent: Node, child: Node, key: string): boolean {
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
export function findUses(root: Node, text: string, names: ReadonlySet<string>, rules: EmitRules): Uses {
  const uses: Uses = new Map();
  if (names.size === 0) return uses;
  let scopes: Node[] = [];
  const declared = new Map<Node, string[] | undefined>();

  function hides(scope: Node, name: string): boolean {
    if (!declared.has(scope)) declared.set(scope, namesInScope(scope));
    return declared.get(scope)?.includes(name) ?? false;
  }

  function use(name: string | undefined, member = "*"): void {
    if (name === undefined || !names.has(name) || uses.get(name)?.has(member)) return;
    if (!scopes.some((scope) => hides(scope, name))) uses.set(name, (uses.get(name) ?? new Set<string>()).add(member));
  }

  /** Whether an alias is used as a value in its block. Other aliases there count as uses. */
  function isMentioned(alias: string, block: Node): boolean {
    const statements: Node[] = block.type === "TSModuleBlock" ? block.body : [];
    return statements.some((each) =>
      each.type === "TSImportEqualsDeclaration"
        ? rootOf(each.moduleReference)[0] === alias && each.id.name !== alias
        : findUses(each, text, new Set([alias]), rules).size > 0,
    );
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
      case "TSEnumMember": {
        const { initializer } = node;
        if (rules.keepsEnumUses || initializer?.type !== "MemberExpression" || initializer.computed) return true;
        if (initializer.object.type !== "Identifier") return true;
        use(initializer.object.name, COPIED);
        return false;
      }
      case "TSImportEqualsDeclaration": {
        // The caller deals with those at the top.
        const block = scopes.findLast(({ type }) => type === "TSModuleBlock");
        const isExported = scopes.at(-1) !== block;
        if (block && (isExported || isMentioned(node.id.name, block))) {
          use(...rootOf(node.moduleReference));
        }
        return false;
      }
      case "Decorator": {
        // A parameter's decorator runs outside the function.
        const outer = scopes;
        const method = scopes.findLastIndex(({ type }) => type === "MethodDefinition" || type.startsWith("Class"));
        scopes = scopes.slice(0, method + 1);
        visit(node.expression);
        scopes = outer;
        return false;
      }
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
        return !holdsNoValue(node);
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

  visit(root);
  return uses;
}
