// Walks the code that runs while a module loads, into the functions that it calls, and tells a host what is read.
// Nothing is run: where a condition is not known, both branches are walked, and marked as conditional.
import type { MemberExpression, Node } from "oxc-parser";
import { namesInScope } from "../scan/scopes.js";
import { forEachChild, nameOf } from "../scan/tree.js";
import { holdsNoValue, isReference, rootOf } from "../scan/uses.js";
import { evaluateCall } from "./call-sites.js";
import { Calls, type Evaluation, type Frame } from "./calls.js";
import { defineClass, makeObject } from "./definitions.js";
import { constant, hasProperties, lasting, type ModuleValue, type Scope, truthOf, type Value } from "./values.js";

/** A place in the code, and how it is reached. */
export interface Place {
  node: Node;
  scope: Scope;
  frame: Frame;
  /** Only tested, so that `undefined` does no harm. */
  isProbe?: boolean;
}

/** Knows the modules. */
export interface Host {
  /** A name that no function or block declares. */
  readTopLevel(name: string, place: Place): Value;
  readExport(owner: ModuleValue, name: string | undefined, place: Place): Value;
  /** Undefined if the node imports nothing. */
  load(place: Place): Value | undefined;
  assigned(owner: Value, key: string, value: Value, place: Place): void;
  pause(): void;
}

const TRANSPARENT =
  /^(TS(As|Satisfies|NonNull|Instantiation)Expression|TSTypeAssertion|ChainExpression|ParenthesizedExpression)$/;

export class Evaluator implements Evaluation {
  readonly calls: Calls = new Calls(this);

  constructor(private readonly host: Host) {}

  /** Walks code that may not be reached. */
  private perhaps(node: Node | null | undefined, scope: Scope, frame: Frame, isProbe = false): Value {
    const branch = { ...frame, conditional: true };
    const value = this.evaluate(node, scope, branch, isProbe);
    if (branch.left === "return" || branch.mayHaveLeft) frame.mayHaveLeft = frame.conditional = true;
    return lasting(value);
  }

  evaluate(node: Node | null | undefined, outer: Scope, frame: Frame, isProbe = false): Value {
    if (!node || frame.left || !this.calls.mayGoOn(frame)) return undefined;
    const scope = /Function|Class/.test(node.type) ? outer : this.enter(node, outer);
    const place = { node, scope, frame, isProbe };
    const evaluate = (child: Node | null | undefined, probes = false): Value =>
      this.evaluate(child, scope, frame, probes);
    switch (node.type) {
      case "Identifier":
        return this.read(node.name, place);
      case "ThisExpression":
        return scope.get("this");
      case "Literal":
        return constant(node.value);
      case "FunctionDeclaration":
      case "FunctionExpression":
      case "ArrowFunctionExpression":
        return { kind: "function", node, scope, properties: new Map() };
      case "ClassDeclaration":
      case "ClassExpression":
        return node.declare ? undefined : defineClass(this, node, place);
      case "ObjectExpression":
        return makeObject(this, node, place);
      case "MemberExpression":
        return this.readMember(node, place)[1];
      case "CallExpression":
      case "NewExpression":
        return this.host.load(place) ?? evaluateCall(this, node, place);
      case "ImportExpression":
        return this.host.load(place) ?? void evaluate(node.source);
      case "TaggedTemplateExpression":
        return this.calls.call(
          evaluate(node.tag),
          undefined,
          [undefined, ...node.quasi.expressions.map((each) => evaluate(each))],
          frame,
        );
      case "Decorator":
        return this.calls.call(evaluate(node.expression), undefined, undefined, frame);
      case "SpreadElement":
        return void this.use(evaluate(node.argument), place);
      case "JSXOpeningElement": {
        const [root, member] = rootOf(node.name);
        const isComponent = root !== undefined && (member !== "*" || !/^[a-z]/.test(root));
        const value = isComponent ? this.read(root, place) : undefined;
        if (member !== "*") this.property(value, member, place);
        for (const attribute of node.attributes) evaluate(attribute);
        return undefined;
      }
      case "AwaitExpression": {
        const value = evaluate(node.argument);
        if (frame.depth === 0) this.host.pause();
        else frame.left = "return";
        return value;
      }
      case "AssignmentExpression": {
        if (node.operator !== "=") evaluate(node.left, true);
        const value = /^(\|\||&&|\?\?)=$/.test(node.operator)
          ? this.perhaps(node.right, scope, frame)
          : evaluate(node.right);
        this.assign(node.left, node.operator === "=" ? value : undefined, place);
        return value;
      }
      case "UpdateExpression":
        evaluate(node.argument);
        return void this.assign(node.argument, undefined, place);
      case "VariableDeclaration":
        for (const { id, init } of node.declare ? [] : node.declarations) {
          const value = evaluate(init);
          this.bind(id, node.kind === "const" ? value : lasting(value), scope, frame);
        }
        return undefined;
      case "SequenceExpression":
        return node.expressions.map((each) => evaluate(each)).at(-1);
      case "UnaryExpression": {
        const truth = truthOf(evaluate(node.argument, node.operator === "typeof" || node.operator === "!"));
        if (node.operator === "void") return constant(undefined);
        return node.operator === "!" && truth !== undefined ? constant(!truth) : undefined;
      }
      case "BinaryExpression": {
        const isTest = /^[!=]==?$/.test(node.operator);
        const [left, right] = [evaluate(node.left, isTest && isProbe), evaluate(node.right, isTest && isProbe)];
        if (node.operator === "instanceof") this.use(right, place);
        if (!isTest || left?.kind !== "constant" || right?.kind !== "constant") return undefined;
        const [one, other] = [left.value, right.value].map((value) =>
          node.operator.length === 2 ? (value ?? null) : value,
        );
        const isEqual = one === other;
        return constant(isEqual === node.operator.startsWith("="));
      }
      case "LogicalExpression": {
        const left = evaluate(node.left, true);
        const isNullish = left?.kind === "constant" ? (left.value ?? null) === null : truthOf(left) && false;
        const goesOn =
          node.operator === "??"
            ? isNullish
            : truthOf(left) === undefined
              ? undefined
              : truthOf(left) === (node.operator === "&&");
        if (goesOn !== undefined) return goesOn ? evaluate(node.right, isProbe) : left;
        const right = this.perhaps(node.right, scope, frame, isProbe);
        return node.operator === "&&" ? undefined : (left ?? (right?.kind === "object" ? right : undefined));
      }
      case "IfStatement":
      case "ConditionalExpression": {
        const truth = truthOf(evaluate(node.test, true));
        if (truth !== undefined) return evaluate(truth ? node.consequent : node.alternate);
        const branch = { ...frame };
        this.perhaps(node.consequent, scope, frame);
        this.perhaps(node.alternate, scope, branch);
        if (branch.mayHaveLeft) frame.mayHaveLeft = frame.conditional = true;
        return undefined;
      }
      case "SwitchStatement":
        evaluate(node.discriminant);
        for (const each of node.cases) this.perhaps(each, scope, frame);
        return undefined;
      case "ForInStatement":
      case "ForOfStatement":
        evaluate(node.right);
        return this.repeat(node.body, scope, frame);
      case "ForStatement":
      case "WhileStatement":
        if (node.type === "ForStatement") evaluate(node.init);
        return truthOf(evaluate(node.test, true)) === false ? undefined : this.repeat(node.body, scope, frame);
      case "TryStatement": {
        const attempt = { ...frame, isCaught: frame.isCaught || node.handler !== null };
        this.evaluate(node.block, scope, attempt);
        if (attempt.left === "return" || attempt.mayHaveLeft) frame.mayHaveLeft = frame.conditional = true;
        this.perhaps(node.handler?.body, node.handler ? this.enter(node.handler, scope) : scope, frame);
        return void evaluate(node.finalizer);
      }
      case "ReturnStatement": {
        const value = evaluate(node.argument);
        frame.returned.push(frame.conditional ? lasting(value) : value);
        frame.left = "return";
        return undefined;
      }
      case "ThrowStatement":
        // What is read only to word an error does not cause it.
        frame.left = "throw";
        return undefined;
      default:
        if (TRANSPARENT.test(node.type)) return evaluate((node as { expression: Node }).expression, isProbe);
        if (holdsNoValue(node)) return undefined;
        forEachChild(node, (child, key) => {
          if (isReference(node, child, key)) evaluate(child);
        });
        return undefined;
    }
  }

  /** A loop's body counts as reached, but what follows does not depend on its `return`. */
  private repeat(body: Node, scope: Scope, frame: Frame): undefined {
    const turn = { ...frame };
    this.evaluate(body, scope, turn);
    if (turn.left === "return" || turn.mayHaveLeft) frame.mayHaveLeft = frame.conditional = true;
    return undefined;
  }

  /** The scope that a node opens, with its functions hoisted. */
  enter(node: Node, outer: Scope): Scope {
    const names = namesInScope(node);
    if (!names?.length) return outer;
    const scope = outer.inner(names);
    if (node.type === "BlockStatement" || node.type === "TSModuleBlock") this.hoist(node.body, scope);
    return scope;
  }

  hoist(statements: readonly Node[], scope: Scope): void {
    for (const statement of statements) {
      const node = "declaration" in statement ? statement.declaration : statement;
      if (node?.type !== "FunctionDeclaration") continue;
      scope.values.set(node.id?.name ?? "default", { kind: "function", node, scope, properties: new Map() });
    }
  }

  read(name: string, place: Place): Value {
    const holder = place.scope.holderOf(name);
    if (holder?.parent) return holder.values.get(name);
    return name === "undefined" ? constant(undefined) : this.host.readTopLevel(name, place);
  }

  /** The value itself, where it is called, extended or spread. For CommonJS, that reads `module.exports`. */
  use(value: Value, place: Place): Value {
    return value?.kind === "module" ? this.host.readExport(value, undefined, place) : value;
  }

  property(owner: Value, key: string | undefined, place: Place, self = owner): Value {
    if (owner?.kind === "module" && key !== undefined) {
      const value = this.host.readExport(owner, key, place);
      return value?.kind === "function" && value.isGetter ? this.calls.call(value, self, [], place.frame) : value;
    }
    if (owner?.kind === "module") return void this.use(owner, { ...place, isProbe: true });
    if (owner?.kind === "later" && key !== undefined)
      return { kind: "later", get: () => this.property(owner.get(), key, place) };
    const value = key === undefined ? undefined : this.calls.lookUp(owner, key);
    return value?.kind === "function" && value.isGetter ? this.calls.call(value, self, [], place.frame) : value;
  }

  keyIn(node: Node & { computed: boolean }, key: Node, { scope, frame }: Place): string | undefined {
    if (!node.computed) return key.type === "PrivateIdentifier" ? `#${key.name}` : nameOf(key);
    const value = this.evaluate(key, scope, frame);
    return value?.kind === "constant" ? String(value.value) : undefined;
  }

  readMember(node: MemberExpression, place: Place): [owner: Value, value: Value] {
    const { scope, frame } = place;
    const isSuper = node.object.type === "Super";
    const owner = isSuper ? scope.get("super") : this.evaluate(node.object, scope, frame, node.optional);
    const self = isSuper ? scope.get("this") : owner;
    return [self, this.property(owner, this.keyIn(node, node.property, place), { ...place, node }, self)];
  }

  setProperty(owner: Value, key: string | undefined, value: Value, place: Place): void {
    if (key === undefined || !hasProperties(owner)) return;
    owner.properties.set(key, lasting(value));
    this.host.assigned(owner, key, value, place);
  }

  private assign(target: Node, value: Value, place: Place): void {
    const { scope, frame } = place;
    if (target.type !== "MemberExpression") this.bind(target, lasting(value), scope, frame);
    else
      this.setProperty(
        this.evaluate(target.object, scope, frame),
        this.keyIn(target, target.property, place),
        value,
        place,
      );
  }

  bind(pattern: Node, value: Value, scope: Scope, frame: Frame): void {
    const place = { node: pattern, scope, frame };
    if (pattern.type === "Identifier") scope.holderOf(pattern.name)?.values.set(pattern.name, value);
    else if (pattern.type === "TSParameterProperty") this.bind(pattern.parameter, value, scope, frame);
    else if (pattern.type === "MemberExpression") this.assign(pattern, value, place);
    else if (pattern.type === "RestElement") this.bind(pattern.argument, undefined, scope, frame);
    else if (pattern.type === "AssignmentPattern") {
      const isMissing = value?.kind === "constant" && value.value === undefined;
      if (value === undefined) this.perhaps(pattern.right, scope, frame);
      this.bind(pattern.left, isMissing ? this.evaluate(pattern.right, scope, frame) : value, scope, frame);
    } else if (pattern.type === "ArrayPattern") {
      for (const each of pattern.elements) if (each) this.bind(each, undefined, scope, frame);
    } else if (pattern.type === "ObjectPattern") {
      for (const each of pattern.properties) {
        if (each.type !== "Property") this.bind(each, undefined, scope, frame);
        else {
          const at = { ...place, node: each, isProbe: each.value.type === "AssignmentPattern" };
          this.bind(each.value, this.property(value, this.keyIn(each, each.key, at), at), scope, frame);
        }
      }
    }
  }
}
