// What runs when an object or a class is defined, and the value that it gives.
import type { Class, Node, ObjectExpression } from "oxc-parser";
import { metadataNames } from "../scan/metadata.js";
import { rootOf } from "../scan/uses.js";
import type { Evaluator, Place } from "./evaluate.js";
import { hasProperties, lasting, newObject, type Value } from "./values.js";

export function makeObject(evaluator: Evaluator, node: ObjectExpression, place: Place): Value {
  const object = newObject();
  for (const each of node.properties) {
    if (each.type === "SpreadElement") {
      const source = evaluator.use(evaluator.evaluate(each.argument, place.scope, place.frame), {
        ...place,
        node: each.argument,
      });
      for (const [key, value] of hasProperties(source) ? source.properties : []) object.properties.set(key, value);
      continue;
    }
    const key = evaluator.keyIn(each, each.key, place);
    const value = lasting(evaluator.evaluate(each.value, place.scope, place.frame));
    if (value?.kind === "function" && each.kind === "get") value.isGetter = true;
    if (key !== undefined && each.kind !== "set") object.properties.set(key, value);
  }
  return object;
}

export function defineClass(evaluator: Evaluator, node: Class, place: Place): Value {
  const { frame } = place;
  const outer = place.scope;
  const parent = evaluator.use(evaluator.evaluate(node.superClass, outer, frame), {
    ...place,
    node: node.superClass ?? node,
  });
  const prototype = newObject(evaluator.property(parent, "prototype", place));
  const scope = outer.inner([]);
  const statics = scope.inner([]);
  const value: Value = { kind: "class", node, scope, parent, properties: new Map([["prototype", prototype]]) };
  if (node.id) scope.values.set(node.id.name, value);
  if (node.id && node.type === "ClassDeclaration") evaluator.bind(node.id, value, outer, frame);
  scope.values.set("super", prototype.parent).set("super()", parent);
  statics.values.set("super", parent).set("this", value);

  const initializers: [Node | null, key?: string][] = [];
  const decorators: Node[] = [...node.decorators];
  for (const member of node.body.body) {
    if (member.type === "StaticBlock") initializers.push([member]);
    if (member.type === "StaticBlock" || member.type === "TSIndexSignature") continue;
    const key = evaluator.keyIn(member, member.key, place);
    decorators.push(...member.decorators);
    if (member.type !== "MethodDefinition") {
      if (member.static) initializers.push([member.value, key]);
      continue;
    }
    for (const parameter of member.value.params) decorators.push(...(parameter.decorators ?? []));
    const method = evaluator.evaluate(member.value, member.static ? statics : scope, frame);
    if (method?.kind !== "function" || key === undefined || member.kind === "set") continue;
    (member.static ? value : prototype).properties.set(key, { ...method, isGetter: member.kind === "get" });
  }
  for (const [initializer, key] of initializers) {
    const result = lasting(evaluator.evaluate(initializer, statics, frame));
    if (key !== undefined) value.properties.set(key, result);
  }
  for (const decorator of decorators) evaluator.evaluate(decorator, scope, frame);
  const { decoratorMetadata, strictNullChecks = false } = outer.module.rules;
  // The compiler's metadata bears `undefined`, but not a name that cannot be touched yet.
  for (const type of decoratorMetadata ? metadataNames(node, strictNullChecks) : []) {
    evaluator.read(rootOf(type)[0] ?? "", { node: type, scope, frame, isProbe: true });
  }
  return value;
}
