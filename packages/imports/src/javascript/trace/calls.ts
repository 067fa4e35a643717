// Follows calls and `new` into the project's own functions and classes, within a limit.
import type { Node } from "oxc-parser";
import { namesInScope } from "../scan/scopes.js";
import {
  constant,
  type FunctionValue,
  hasProperties,
  lasting,
  newObject,
  prototypeOf,
  type Scope,
  type Value,
} from "./values.js";

/** One run of a function, or of a module's top. A branch works on a copy. */
export interface Frame {
  depth: number;
  conditional: boolean;
  /** Inside a `try` that has a `catch`. */
  isCaught: boolean;
  /** Nothing more of it runs. */
  left?: "return" | "throw";
  /** A branch has returned. */
  mayHaveLeft?: boolean;
  returned: Value[];
}

export const topFrame = (): Frame => ({ depth: 0, conditional: false, isCaught: false, returned: [] });

export interface Evaluation {
  evaluate(node: Node | null | undefined, scope: Scope, frame: Frame): Value;
  bind(pattern: Node, value: Value, scope: Scope, frame: Frame): void;
}

/** Undefined if not even their number is known. */
type Arguments = readonly Value[] | undefined;

const MOST_DEPTH = 24;
/** The nodes of called functions that one call at the top of a module may visit. */
const MOST_NODES = 20_000;
const MOST_PARENTS = 32;

const isCallable = (value: Value): boolean => value?.kind === "function" || value?.kind === "class";

export class Calls {
  private readonly active = new Set<Node>();
  private nodesLeft = 0;

  constructor(private readonly evaluation: Evaluation) {}

  mayGoOn({ depth }: Frame): boolean {
    return depth === 0 || this.nodesLeft-- > 0;
  }

  lookUp(start: Value, key: string): Value {
    if (start?.kind === "function" && key === "prototype") return prototypeOf(start);
    let owner = start;
    for (let count = 0; hasProperties(owner) && count < MOST_PARENTS; count++) {
      if (owner.properties.has(key)) return owner.properties.get(key);
      owner = owner.parent;
    }
    return undefined;
  }

  /** Code of a module that has loaded can reach a cycle only through what it is handed. */
  private needed(value: Value, given: Arguments): Value {
    let found = value;
    for (let count = 0; found?.kind === "later" && count < MOST_PARENTS; count++) {
      found = given?.some(isCallable) ? found.get() : undefined;
    }
    return found;
  }

  private within(node: Node, outer: Frame, run: (frame: Frame) => Value): Value {
    if (this.active.has(node) || outer.depth >= MOST_DEPTH) return undefined;
    // A function that is called on the spot is often the whole module.
    if (outer.depth === 0) this.nodesLeft = MOST_NODES + node.end - node.start;
    this.active.add(node);
    try {
      return run({ depth: outer.depth + 1, conditional: outer.conditional, isCaught: outer.isCaught, returned: [] });
    } finally {
      this.active.delete(node);
    }
  }

  call(value: Value, self: Value, given: Arguments, outer: Frame): Value {
    const called = this.needed(value, given);
    if (called?.kind !== "function" || called.node.generator) return undefined;
    return this.within(called.node, outer, (frame) => this.run(called, self, given, frame));
  }

  private run(called: FunctionValue, self: Value, given: Arguments, frame: Frame): Value {
    const { node } = called;
    const scope = called.scope.inner(namesInScope(node) ?? []);
    if (node.type !== "ArrowFunctionExpression") scope.values.set("this", self);
    if (node.id) scope.values.set(node.id.name, called);
    for (const [place, parameter] of node.params.entries()) {
      const value = given && place >= given.length ? constant(undefined) : given?.[place];
      this.evaluation.bind(parameter, value, scope, frame);
    }
    const value = this.evaluation.evaluate(node.body, scope, frame);
    if (node.async) return undefined;
    if (node.body?.type !== "BlockStatement") return value;
    return frame.returned.length === 1 ? frame.returned[0] : frame.returned.findLast(lasting);
  }

  /** `existing` is the object that a subclass is making. */
  construct(value: Value, existing: Value, given: Arguments, outer: Frame): Value {
    const maker = this.needed(value, given);
    if (maker?.kind !== "class" && maker?.kind !== "function") return undefined;
    const self = existing ?? newObject(prototypeOf(maker));
    if (maker.kind === "function") this.call(maker, self, given, outer);
    else {
      this.within(maker.node, outer, (frame) => {
        const scope = maker.scope.inner([]);
        scope.values.set("this", self);
        const prototype = prototypeOf(maker);
        const own = hasProperties(prototype) ? prototype.properties.get("constructor") : undefined;
        if (!own) this.construct(maker.parent, self, given, frame);
        for (const member of maker.node.body.body) {
          if ((member.type !== "PropertyDefinition" && member.type !== "AccessorProperty") || member.static) continue;
          const field = lasting(this.evaluation.evaluate(member.value, scope, frame));
          if (hasProperties(self) && member.value && member.key.type === "Identifier")
            self.properties.set(member.key.name, field);
        }
        return this.call(own, self, given, frame);
      });
    }
    return self;
  }
}
