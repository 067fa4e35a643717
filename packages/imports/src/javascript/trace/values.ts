// What is known of a value without running the code: enough to tell which function a call reaches.
import type { ArrowFunctionExpression, Class, Function as FunctionNode } from "oxc-parser";
import type { Module } from "../load.js";
import type { Site } from "../scan/types.js";
import type { TracedModule } from "./module.js";

export interface Properties {
  properties: Map<string, Value>;
  /** Where other properties are looked up. */
  parent?: Value;
}

export interface ObjectValue extends Properties {
  kind: "object";
}

export interface FunctionValue extends Properties {
  kind: "function";
  node: FunctionNode | ArrowFunctionExpression;
  scope: Scope;
  /** It is a property that runs when it is read. */
  isGetter?: boolean;
}

export interface ClassValue extends Properties {
  kind: "class";
  node: Class;
  scope: Scope;
}

/** A namespace, or what `require` gave. */
export interface ModuleValue {
  kind: "module";
  module: Module;
  /** The import that it came by, and the module that holds that. */
  site: Site;
  importer: Module;
  /** Of `require`: the slot that is set only if `module.exports` had its last value by then. */
  copy?: string;
}

/** Of a module that has surely loaded, and is not even parsed unless it is handed a function. */
export interface LaterValue {
  kind: "later";
  get(): Value;
}

/** Undefined is any value. */
export type Value =
  | ObjectValue
  | FunctionValue
  | ClassValue
  | ModuleValue
  | LaterValue
  | { kind: "constant"; value: unknown }
  | undefined;

export const constant = (value: unknown): Value => ({ kind: "constant", value });
export const newObject = (parent?: Value): ObjectValue => ({ kind: "object", properties: new Map(), parent });

/** For a place that other code may change. */
export const lasting = (value: Value): Value => (value?.kind === "constant" ? undefined : value);

export const hasProperties = (value: Value): value is ObjectValue | FunctionValue | ClassValue =>
  value !== undefined && "properties" in value;

/** Undefined if it is not known. */
export function truthOf(value: Value): boolean | undefined {
  if (value?.kind === "constant") return Boolean(value.value);
  return value?.kind === "function" || value?.kind === "class" || undefined;
}

/** The objects of a function or class that `new` gives their properties. */
export function prototypeOf(owner: FunctionValue | ClassValue): Value {
  if (!owner.properties.has("prototype")) owner.properties.set("prototype", newObject());
  return owner.properties.get("prototype");
}

export class Scope {
  readonly values = new Map<string, Value>();

  constructor(
    readonly module: TracedModule,
    readonly parent?: Scope,
  ) {}

  /** A scope within this one, whose names hide others. */
  inner(names: readonly string[]): Scope {
    const scope = new Scope(this.module, this);
    for (const name of names) scope.values.set(name, undefined);
    return scope;
  }

  /** `this` and `super` are names like any other. */
  holderOf(name: string): Scope | undefined {
    let scope: Scope | undefined = this;
    while (scope && !scope.values.has(name)) scope = scope.parent;
    return scope;
  }

  get(name: string): Value {
    return this.holderOf(name)?.values.get(name);
  }
}
