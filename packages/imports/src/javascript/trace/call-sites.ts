// Finds what a call or `new` reaches, including the built-ins that call back or that copy properties.
import type { CallExpression, NewExpression, Node } from "oxc-parser";
import { isInterop } from "../scan/calls.js";
import { keyOf, nameOf, stringOf } from "../scan/tree.js";
import type { Evaluator, Place } from "./evaluate.js";
import { hasProperties, newObject, type Value } from "./values.js";

/** Methods that call their argument before they return. */
const CALLS_BACK =
  /^(map|forEach|filter|reduce|reduceRight|flatMap|find|findIndex|findLast|findLastIndex|some|every|sort|toSorted|from|groupBy|replace|replaceAll)$/;

function callObjectMethod(
  evaluator: Evaluator,
  method: string,
  node: CallExpression,
  values: readonly Value[],
  place: Place,
): Value {
  const [first, second, third] = values;
  if (method === "create") return newObject(first);
  if (method === "defineProperty" && hasProperties(third)) {
    const getter = third.properties.get("get");
    const value = getter?.kind === "function" ? { ...getter, isGetter: true } : third.properties.get("value");
    evaluator.setProperty(
      first,
      second?.kind === "constant" ? String(second.value) : stringOf(node.arguments[1]),
      value,
      place,
    );
  }
  for (const source of method === "assign" ? values.slice(1) : []) {
    const used = evaluator.use(source, place);
    for (const [key, value] of hasProperties(used) ? [...used.properties] : [])
      evaluator.setProperty(first, key, value, place);
  }
  if (/^(keys|values|entries)$/.test(method)) evaluator.use(first, place);
  return /^(freeze|seal|assign|defineProperty)$/.test(method) ? first : undefined;
}

export function evaluateCall(evaluator: Evaluator, node: CallExpression | NewExpression, place: Place): Value {
  const { scope, frame } = place;
  const { callee } = node;
  const method = callee.type === "MemberExpression" ? keyOf(callee) : undefined;
  const [self, value] =
    callee.type === "MemberExpression"
      ? evaluator.readMember(callee, { ...place, isProbe: false })
      : [undefined, evaluator.evaluate(callee, scope, frame)];
  const values = node.arguments.map((each) => evaluator.evaluate(each, scope, frame));
  const given = node.arguments.some(({ type }) => type === "SpreadElement") ? undefined : values;
  if (isInterop(node as Node)) return values[0];
  if (callee.type === "Super") return evaluator.calls.construct(scope.get("super()"), scope.get("this"), given, frame);
  const called = evaluator.use(value, { ...place, node: callee });
  const builtIn = callee.type === "MemberExpression" ? `${nameOf(callee.object)}.${method}` : nameOf(callee);
  if (node.type === "NewExpression") {
    if (builtIn === "Promise") evaluator.calls.call(values[0], undefined, undefined, frame);
    return evaluator.calls.construct(called, undefined, given, frame);
  }
  if (called === undefined || called.kind === "later") {
    if (self?.kind === "function" && method === "bind") return self;
    if (self?.kind === "function" && (method === "call" || method === "apply")) {
      return evaluator.calls.call(self, values[0], method === "call" ? given?.slice(1) : undefined, frame);
    }
    if (builtIn?.startsWith("Object.")) return callObjectMethod(evaluator, method as string, node, values, place);
    if (/(^|\.)inherits$/.test(builtIn ?? "")) evaluator.use(values[1], { ...place, node: node.arguments[1] ?? node });
    const callbacks = CALLS_BACK.test(method ?? "") ? values.filter((each) => each?.kind !== "module") : [];
    for (const callback of callbacks.slice(
      0,
      method === "from" || method === "groupBy" || method?.startsWith("replace") ? 2 : 1,
    )) {
      evaluator.calls.call(callback, undefined, undefined, frame);
    }
    if (callbacks.length > 0) return undefined;
  }
  return evaluator.calls.call(called, self, given, frame);
}
