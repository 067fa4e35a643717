// Under `emitDecoratorMetadata`, the types in a decorated signature are emitted as values.
import type { Class, MethodDefinition, Node, TSType, TSTypeName } from "oxc-parser";
import { nameOf } from "./tree.js";

/** The one name that stands for a type at run time, if there is one. */
function emittedName(type: TSType | undefined, strictNullChecks: boolean): TSTypeName | undefined {
  if (type?.type === "TSTypeReference") return type.typeName;
  if (type?.type === "TSParenthesizedType") return emittedName(type.typeAnnotation, strictNullChecks);
  let parts: TSType[];
  if (type?.type === "TSUnionType" || type?.type === "TSIntersectionType") parts = type.types;
  else if (type?.type === "TSConditionalType") parts = [type.trueType, type.falseType];
  else return undefined;
  const skipped = strictNullChecks ? /^TSNeverKeyword$/ : /^TS(Never|Null|Undefined)Keyword$/;
  const names = parts.filter((part) => !skipped.test(part.type)).map((part) => emittedName(part, strictNullChecks));
  const [first, ...rest] = names;
  const isSame = (name: TSTypeName | undefined): boolean =>
    name?.type === "Identifier" && first?.type === "Identifier" && name.name === first.name;
  return rest.every(isSame) ? first : undefined;
}

function typeOf(node: Node): TSType | undefined {
  if (node.type === "TSParameterProperty") return typeOf(node.parameter);
  if (node.type === "AssignmentPattern") return typeOf(node.left);
  const annotation = "typeAnnotation" in node ? node.typeAnnotation : undefined;
  const type = annotation?.type === "TSTypeAnnotation" ? annotation.typeAnnotation : undefined;
  if (node.type !== "RestElement") return type;
  if (type?.type === "TSArrayType") return type.elementType;
  return type?.type === "TSTypeReference" ? type.typeArguments?.params[0] : undefined;
}

const isDecorated = (node: Node): boolean => "decorators" in node && Boolean(node.decorators?.length);

/** A getter and its setter share a type, which either may state. */
function accessorType(owner: Class, member: MethodDefinition): TSType | undefined {
  const isPair = (other: Node): other is MethodDefinition =>
    other.type === "MethodDefinition" && other.static === member.static && nameOf(other.key) === nameOf(member.key);
  const types = [member, ...owner.body.body.filter(isPair)].map(({ kind, value }) =>
    kind === "get" ? value.returnType?.typeAnnotation : value.params[0] && typeOf(value.params[0]),
  );
  return types.find(Boolean);
}

export function metadataNames(owner: Class, strictNullChecks: boolean): TSTypeName[] {
  const types = owner.body.body.flatMap((member) => {
    if (member.type !== "MethodDefinition") return isDecorated(member) ? [typeOf(member)] : [];
    const { params, returnType, body } = member.value;
    if (member.kind === "get" || member.kind === "set") return isDecorated(member) ? [accessorType(owner, member)] : [];
    const decorated = [member.kind === "constructor" ? owner : member, ...params].some(isDecorated);
    return decorated && body ? [...params.map(typeOf), returnType?.typeAnnotation] : [];
  });
  return types.flatMap((type) => emittedName(type, strictNullChecks) ?? []);
}
