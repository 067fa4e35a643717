// Walks the code that runs while a module loads, into the functions that it calls, and tells a host what is read.
// Nothing is run: where a condition is not known, both branches are walked, and marked as conditional.
import type { CallExpression, Class, MemberExpression, NewExpression, Node, ObjectExpression } from "oxc-parser";
import { isInterop } from "../scan/calls.js";
import { metadataNames } from "../scan/metadata.js";
import { namesInScope } from "../scan/scopes.js";
import { forEachChild, keyOf, nameOf, stringOf } from "../scan/tree.js";
import { holdsNoValue, isReference, rootOf } from "../scan/uses.js";
import { Calls, type Evaluation, type Frame } from "./calls.js";
import {
  constant,
  hasProperties,
  lasting,
  type ModuleValue,
  newObject,
  type Scope,
  truthOf,
  type Value,
} from "./values.js";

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

/** Methods that call their argument before they return. */
const CALLS_BACK =
  /^(map|forEach|filter|reduce|reduceRight|flatMap|find|findIndex|findLast|findLastIndex|some|every|sort|toSorted|from|groupBy|replace|replaceAll)$/;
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
        return node.declare ? undefined : this.defineClass(node, place);
      case "ObjectExpression":
        return this.makeObject(node, place);
      case "MemberExpression":
        return this.readMember(node, place)[1];
      case "CallExpression":
      case "NewExpression":
        return this.host.load(place) ?? this.call(node, place);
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

  private read(name: string, place: Place): Value {
    const holder = place.scope.holderOf(name);
    if (holder?.parent) return holder.values.get(name);
    return name === "undefined" ? constant(undefined) : this.host.readTopLevel(name, place);
  }

  /** The value itself, where it is called, extended or spread. For CommonJS, that reads `module.exports`. */
  private use(value: Value, place: Place): Value {
    return value?.kind === "module" ? this.host.readExport(value, undefined, place) : value;
  }

  property(owner: Value, key: string | undefined, place: Place, self = owner): Value {
    if (owner?.kind === "module" && key !== undefined) {
      const value = this.host.readExport(owner, key, place);
      return value?.kind === "function" && value.isGetter ? this.calls.call(value, self, [], place.frame) : value;
    }
    if (owner?.kind === "module") return void this.use(owner, place);
    if (owner?.kind === "later" && key !== undefined)
      return { kind: "later", get: () => this.property(owner.get(), key, place) };
    const value = key === undefined ? undefined : this.calls.lookUp(owner, key);
    return value?.kind === "function" && value.isGetter ? this.calls.call(value, self, [], place.frame) : value;
  }

  private keyIn(node: Node & { computed: boolean }, key: Node, { scope, frame }: Place): string | undefined {
    if (!node.computed) return key.type === "PrivateIdentifier" ? `#${key.name}` : nameOf(key);
    const value = this.evaluate(key, scope, frame);
    return value?.kind === "constant" ? String(value.value) : undefined;
  }

  private readMember(node: MemberExpression, place: Place): [owner: Value, value: Value] {
    const { scope, frame } = place;
    const isSuper = node.object.type === "Super";
    const owner = isSuper ? scope.get("super") : this.evaluate(node.object, scope, frame, node.optional);
    const self = isSuper ? scope.get("this") : owner;
    return [self, this.property(owner, this.keyIn(node, node.property, place), { ...place, node }, self)];
  }

  private call(node: CallExpression | NewExpression, place: Place): Value {
    const { scope, frame } = place;
    const { callee } = node;
    const method = callee.type === "MemberExpression" ? keyOf(callee) : undefined;
    const [self, value] =
      callee.type === "MemberExpression"
        ? this.readMember(callee, { ...place, isProbe: false })
        : [undefined, this.evaluate(callee, scope, frame)];
    const values = node.arguments.map((each) => this.evaluate(each, scope, frame));
    const given = node.arguments.some(({ type }) => type === "SpreadElement") ? undefined : values;
    if (isInterop(node as Node)) return values[0];
    if (callee.type === "Super") return this.calls.construct(scope.get("super()"), scope.get("this"), given, frame);
    const called = this.use(value, { ...place, node: callee });
    const builtIn = callee.type === "MemberExpression" ? `${nameOf(callee.object)}.${method}` : nameOf(callee);
    if (node.type === "NewExpression") {
      if (builtIn === "Promise") this.calls.call(values[0], undefined, undefined, frame);
      return this.calls.construct(called, undefined, given, frame);
    }
    if (called === undefined || called.kind === "later") {
      if (self?.kind === "function" && method === "bind") return self;
      if (self?.kind === "function" && (method === "call" || method === "apply")) {
        return this.calls.call(self, values[0], method === "call" ? given?.slice(1) : undefined, frame);
      }
      if (builtIn?.startsWith("Object.")) return this.callObjectMethod(method as string, node, values, place);
      if (/(^|\.)inherits$/.test(builtIn ?? "")) this.use(values[1], { ...place, node: node.arguments[1] ?? node });
      const callbacks = CALLS_BACK.test(method ?? "") ? values.filter((each) => each?.kind !== "module") : [];
      for (const callback of callbacks.slice(
        0,
        method === "from" || method === "groupBy" || method?.startsWith("replace") ? 2 : 1,
      )) {
        this.calls.call(callback, undefined, undefined, frame);
      }
      if (callbacks.length > 0) return undefined;
    }
    return this.calls.call(called, self, given, frame);
  }

  private callObjectMethod(method: string, node: CallExpression, values: readonly Value[], place: Place): Value {
    const [first, second, third] = values;
    if (method === "create") return newObject(first);
    if (method === "defineProperty" && hasProperties(third)) {
      const getter = third.properties.get("get");
      const value = getter?.kind === "function" ? { ...getter, isGetter: true } : third.properties.get("value");
      this.setProperty(
        first,
        second?.kind === "constant" ? String(second.value) : stringOf(node.arguments[1]),
        value,
        place,
      );
    }
    for (const source of method === "assign" ? values.slice(1) : []) {
      const used = this.use(source, place);
      for (const [key, value] of hasProperties(used) ? [...used.properties] : [])
        this.setProperty(first, key, value, place);
    }
    if (/^(keys|values|entries)$/.test(method)) this.use(first, place);
    return /^(freeze|seal|assign|defineProperty)$/.test(method) ? first : undefined;
  }

  private setProperty(owner: Value, key: string | undefined, value: Value, place: Place): void {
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

  private makeObject(node: ObjectExpression, place: Place): Value {
    const object = newObject();
    for (const each of node.properties) {
      if (each.type === "SpreadElement") {
        const source = this.use(this.evaluate(each.argument, place.scope, place.frame), {
          ...place,
          node: each.argument,
        });
        for (const [key, value] of hasProperties(source) ? source.properties : []) object.properties.set(key, value);
        continue;
      }
      const key = this.keyIn(each, each.key, place);
      const value = lasting(this.evaluate(each.value, place.scope, place.frame));
      if (value?.kind === "function" && each.kind === "get") value.isGetter = true;
      if (key !== undefined && each.kind !== "set") object.properties.set(key, value);
    }
    return object;
  }

  private defineClass(node: Class, place: Place): Value {
    const { frame } = place;
    const outer = place.scope;
    const parent = this.use(this.evaluate(node.superClass, outer, frame), { ...place, node: node.superClass ?? node });
    const prototype = newObject(this.property(parent, "prototype", place));
    const scope = outer.inner([]);
    const statics = scope.inner([]);
    const value: Value = { kind: "class", node, scope, parent, properties: new Map([["prototype", prototype]]) };
    if (node.id) scope.values.set(node.id.name, value);
    if (node.id && node.type === "ClassDeclaration") this.bind(node.id, value, outer, frame);
    scope.values.set("super", prototype.parent).set("super()", parent);
    statics.values.set("super", parent).set("this", value);

    const initializers: [Node | null, key?: string][] = [];
    const decorators: Node[] = [...node.decorators];
    for (const member of node.body.body) {
      if (member.type === "StaticBlock") initializers.push([member]);
      if (member.type === "StaticBlock" || member.type === "TSIndexSignature") continue;
      const key = this.keyIn(member, member.key, place);
      decorators.push(...member.decorators);
      if (member.type !== "MethodDefinition") {
        if (member.static) initializers.push([member.value, key]);
        continue;
      }
      for (const parameter of member.value.params) decorators.push(...(parameter.decorators ?? []));
      const method = this.evaluate(member.value, member.static ? statics : scope, frame);
      if (method?.kind !== "function" || key === undefined || member.kind === "set") continue;
      (member.static ? value : prototype).properties.set(key, { ...method, isGetter: member.kind === "get" });
    }
    for (const [initializer, key] of initializers) {
      const result = lasting(this.evaluate(initializer, statics, frame));
      if (key !== undefined) value.properties.set(key, result);
    }
    for (const decorator of decorators) this.evaluate(decorator, scope, frame);
    const { decoratorMetadata, strictNullChecks = false } = outer.module.rules;
    // The compiler's metadata bears `undefined`, but not a name that cannot be touched yet.
    for (const type of decoratorMetadata ? metadataNames(node, strictNullChecks) : []) {
      this.read(rootOf(type)[0] ?? "", { node: type, scope, frame, isProbe: true });
    }
    return value;
  }
}
