import { notifyOf } from "@feedarc/runtime";
import { InputError } from "../errors.js";
import { type NodeNames, textsOfNames } from "../named-nodes.js";
import { shown } from "../text.js";
import { type Declarations, describeRange, fitsRange, type OptionDeclaration } from "./declaration.js";

/** What is wrong with a value, or undefined if the option can have it. */
export function faultOfValue(name: string, declaration: OptionDeclaration, value: unknown): string | undefined {
  const { type, choices = [], repeatable, list } = declaration;
  if (declaration.orFunction && typeof value === "function") return undefined;
  if ((repeatable || list) && Array.isArray(value)) {
    return value
      .map((item) => faultOfValue(name, { ...declaration, repeatable: false, list: false, orFunction: false }, item))
      .find(Boolean);
  }
  const mustBe = (expected: string): string =>
    `${name} must be ${expected}, not ${typeof value === "string" ? shown(value) : String(value)}.`;
  switch (type) {
    case "switch":
      return typeof value === "boolean" || value === 0 || value === 1 ? undefined : mustBe("true or false");
    case "whole":
    case "number":
      return fitsRange(value, declaration)
        ? undefined
        : mustBe(describeRange(declaration).replace(", above", " above"));
    case "text":
      return typeof value === "string" || value instanceof RegExp ? undefined : mustBe("text");
    case "choice":
      if (choices.includes(value as string)) return undefined;
      return `The ${name} ${shown(String(value))} is unknown. Choose from ${choices.join(", ")}.`;
    default:
      return undefined;
  }
}

function describeUnknown(name: string, known: string[]): string {
  const plain = (text: string): string => text.toLowerCase().replace(/[-_]|s$/g, "");
  const meant = known.find((candidate) => plain(candidate) === plain(name));
  const remedy = meant ? `Did you mean ${meant}?` : `The options are ${known.join(", ")}.`;
  return `The option ${shown(name)} is unknown and has no effect. ${remedy}`;
}

/**
 * Throws on a bad value and on an option that the chosen method would ignore, and gives notice of an unknown one.
 * Returns a copy of the known options and of `context`, so that what the caller changes later has no effect.
 */
export function checkOptions<Options extends object>(declarations: Declarations, options: Options): Options {
  if (typeof options !== "object" || options === null) {
    throw new InputError(`The options must be an object, not ${String(options)}.`);
  }
  const given = options as Record<string, unknown>;
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined || name === "context" || Object.hasOwn(declarations, name)) continue;
    notifyOf(given)({ code: "unknown-option", text: describeUnknown(name, Object.keys(declarations)) });
  }
  const copy: Record<string, unknown> = {};
  for (const name in declarations) {
    const [declaration, raw] = [declarations[name], given[name]];
    if (raw === undefined || raw === null || (raw === false && declaration.type !== "switch")) continue;
    const value = declaration.namesNodes ? textsOfNames(raw as NodeNames) : raw;
    const fault = faultOfValue(name, declaration, value);
    if (fault) throw new InputError(fault);
    copy[name] = (declaration.repeatable || declaration.list) && Array.isArray(value) ? [...value] : value;
  }
  const method = String(copy.method ?? declarations.method?.default);
  for (const [name, value] of Object.entries(copy)) {
    const { methods } = declarations[name];
    if (value === false || !methods || !declarations.method || methods.includes(method)) continue;
    throw new InputError(`${name} is an option of the method ${methods.join(" or ")}, not of ${method}.`);
  }
  if (given.context) copy.context = given.context;
  return copy as Options;
}
