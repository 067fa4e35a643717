// What the code of a module or a function does with names, in the order in which it runs.
import { branchesOf, caughtBy } from "./branches.js";
import { boundBy, type Clause, clauseOfCall, clausesOf, IMPORT_STATEMENTS, type ModuleText } from "./clauses.js";
import { addMentions } from "./mentions.js";
import { type Node, partsOf } from "./parser.js";

export interface Circumstances {
  conditional: boolean;
  /** The errors that are caught here. */
  caught: string;
}

/** Its lines, from 1. Its body is parsed only if it is called at load. */
export interface FunctionValue {
  first: number;
  last: number;
}

export interface ClassValue {
  methods: Map<string, FunctionValue>;
}

export interface Use extends Circumstances {
  type: "use";
  /** A name and its attributes. */
  path: string[];
  line: number;
  isCall: boolean;
  isAnnotation: boolean;
}

export interface Binding {
  type: "bind";
  name: string;
  clause?: Clause;
  value?: FunctionValue | ClassValue;
}

export type Action = Use | Binding | ({ type: "import"; clause: Clause; inClass: boolean } & Circumstances);

export interface Body {
  actions: Action[];
  /** The dotted names in annotations, and in code that does not run at once. */
  annotated: Set<string>;
  deferred: Set<string>;
}

const LAZY_ANNOTATIONS = /^\s*from\s+__future__\s+import\s+(\([^)]*|.*)\bannotations\b/m;
const COMPREHENSIONS = ["list_comprehension", "set_comprehension", "dictionary_comprehension", "generator_expression"];
const EXITS = ["return_statement", "raise_statement"];

/** `a.b.c` as its names. Any other expression gives what stands before its first attribute. */
function pathOf(node: Node): string[] | Node {
  const path: string[] = [];
  let inner = node;
  for (; inner.type === "attribute"; inner = inner.firstNamedChild as Node) path.push(inner.lastChild?.text ?? "");
  return inner.type === "identifier" ? [inner.text, ...path.reverse()] : inner;
}

class Walker {
  readonly body: Body = { actions: [], annotated: new Set(), deferred: new Set() };
  private readonly lines: string[];
  private readonly evaluatesAnnotations: boolean;
  private now: Circumstances = { conditional: false, caught: "" };
  /** In a class or a comprehension: its own names, which hide those of the module. */
  private inner: Map<string, Binding["value"]> | undefined;
  private mayHaveLeft = false;

  constructor(
    private readonly file: ModuleText,
    private readonly firstLine: number,
    private readonly inFunction: boolean,
  ) {
    this.lines = inFunction ? [] : file.text.split("\n");
    this.evaluatesAnnotations = !inFunction && !LAZY_ANNOTATIONS.test(file.text);
  }

  private get circumstances(): Circumstances {
    return this.mayHaveLeft ? { ...this.now, conditional: true } : this.now;
  }

  private within(change: Partial<Circumstances>, walk: () => void): void {
    const before = this.now;
    this.now = { ...before, ...change };
    walk();
    this.now = before;
  }

  private inScope(names: Map<string, Binding["value"]>, walk: () => void): void {
    const before = this.inner;
    this.inner = names;
    walk();
    this.inner = before;
  }

  bind(name: string, more: Partial<Binding> = {}): void {
    if (this.inner) this.inner.set(name, more.value);
    else this.body.actions.push({ type: "bind", name, ...more });
  }

  assign(target: Node | null): void {
    if (target?.type === "identifier") this.bind(target.text);
    else if (target?.type === "attribute") this.expression(target.firstNamedChild);
    else if (target?.type === "subscript") this.expression(target);
    else for (const part of partsOf(target)) this.assign(part);
  }

  private annotation(node: Node | null): void {
    if (!node) return;
    addMentions(node.text, this.body.annotated, true);
    if (this.evaluatesAnnotations) this.expression(node, { isAnnotation: true });
  }

  /** With a stack of its own, since a sum may have thousands of terms. */
  private expression(top: Node | null, { isCall = false, isAnnotation = false } = {}): void {
    const waiting: [Node | null | undefined, boolean, boolean][] = [[top, isCall, this.circumstances.conditional]];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const [node, isCall, conditional] = next;
      if (!node) continue;
      const { type } = node;
      const visit = (parts: (Node | null)[], isBranch = (_: number) => false): void => {
        for (let place = parts.length - 1; place >= 0; place--) {
          waiting.push([parts[place], false, conditional || isBranch(place)]);
        }
      };
      if (type === "identifier" || type === "attribute") {
        const path = pathOf(node);
        if (!Array.isArray(path)) visit([path]);
        else if (!this.inner?.has(path[0])) {
          const line = node.startPosition.row + this.firstLine;
          this.body.actions.push({ type: "use", path, line, isCall, isAnnotation, ...this.now, conditional });
        }
      } else if (type === "call") {
        const clause = clauseOfCall(node, this.file, this.firstLine);
        if (clause) this.body.actions.push({ type: "import", clause, inClass: false, ...this.now, conditional });
        waiting.push([node.firstNamedChild, true, conditional]);
        visit([node.lastNamedChild]);
      } else if (type === "lambda" || type === "generator_expression") addMentions(node.text, this.body.deferred);
      else if (COMPREHENSIONS.includes(type)) this.within({ conditional }, () => this.comprehension(node));
      else if (type === "keyword_argument") visit([node.lastNamedChild]);
      else if (type === "named_expression" || type === "as_pattern") {
        const [target, value] = type === "as_pattern" ? partsOf(node).reverse() : partsOf(node);
        this.within({ conditional }, () => this.expression(value));
        this.assign(target);
      } else if (type === "boolean_operator") visit(partsOf(node), (place) => place > 0);
      else if (type === "conditional_expression") visit(partsOf(node), (place) => place !== 1);
      else if (type !== "string" || node.namedChildCount > 2) visit(node.namedChildren);
    }
  }

  private comprehension(node: Node): void {
    const [item, ...clauses] = partsOf(node);
    this.inScope(new Map(this.inner), () => {
      for (const [place, part] of [...clauses, item].entries()) {
        const isLoop = part.type === "for_in_clause";
        const conditional = this.now.conditional || place > 0;
        this.within({ conditional }, () => this.expression(isLoop ? part.childForFieldName("right") : part));
        if (isLoop) this.assign(part.childForFieldName("left"));
      }
    });
  }

  block(node: Node | null): void {
    for (const statement of partsOf(node)) this.statement(statement);
  }

  private statement(node: Node): void {
    const { type } = node;
    const field = (name: string): Node | null => node.childForFieldName(name);
    if (IMPORT_STATEMENTS.includes(type)) {
      for (const clause of clausesOf(node, this.firstLine)) {
        this.body.actions.push({ type: "import", clause, inClass: this.inner !== undefined, ...this.circumstances });
        if (clause.name !== "*") this.bind(boundBy(clause), { clause });
      }
    } else if (type === "expression_statement" || type === "block") this.block(node);
    else if (type === "assignment") this.assignment(node);
    else if (type === "decorated_definition") this.definition(field("definition") as Node, partsOf(node).slice(0, -1));
    else if (type === "function_definition" || type === "class_definition") this.definition(node, []);
    else if (type === "if_statement") this.choice(node);
    else if (type === "try_statement" || type === "with_statement") this.guarded(node);
    else if (type === "for_statement" || type === "while_statement" || type === "match_statement") {
      this.expression(field("right") ?? field("condition") ?? field("subject"));
      this.assign(field("left"));
      this.within({ conditional: true }, () => {
        for (const part of [field("body"), field("alternative")]) this.block(part);
      });
    } else if (type === "case_clause") {
      addMentions(node.text, this.body.deferred);
      this.block(field("consequence"));
    } else if (type === "type_alias_statement") {
      this.bind(field("left")?.text.replace(/\W.*/s, "") ?? "");
      addMentions(field("right")?.text ?? "", this.body.annotated, true);
    } else if (!["global_statement", "nonlocal_statement", "future_import_statement"].includes(type)) {
      this.expression(node);
      this.mayHaveLeft ||= this.inFunction && EXITS.includes(type);
    }
  }

  private assignment(node: Node): void {
    const targets: (Node | null)[] = [];
    let value: Node | null = node;
    for (; value?.type === "assignment"; value = value.childForFieldName("right")) {
      targets.push(value.childForFieldName("left"));
    }
    this.expression(value);
    if (value) for (const target of targets) this.assign(target);
    this.annotation(node.childForFieldName("type"));
  }

  private choice(node: Node): void {
    let conditional = this.now.conditional;
    for (const { condition, block, reach } of branchesOf(node, this.file.checkerNames)) {
      this.within({ conditional }, () => this.expression(condition));
      conditional ||= reach === "maybe";
      if (reach === "always" || reach === "maybe") this.within({ conditional }, () => this.block(block));
      else addMentions(block?.text ?? "", reach === "never" ? this.body.annotated : this.body.deferred, true);
    }
  }

  private guarded(node: Node): void {
    const body = node.childForFieldName("body");
    for (const part of partsOf(node)) {
      if (part.id === body?.id) this.within({ caught: `${this.now.caught} ${caughtBy(node)}` }, () => this.block(part));
      else if (part.type === "with_clause") this.expression(part);
      else this.within(part.type === "except_clause" ? { conditional: true } : {}, () => this.block(part));
    }
  }

  private definition(node: Node, decorators: Node[]): void {
    const field = (name: string): Node | null => node.childForFieldName(name);
    for (const decorator of decorators) this.expression(decorator.firstNamedChild, { isCall: true });
    addMentions(field("type_parameters")?.text ?? "", this.body.annotated, true);
    let value: Binding["value"];
    if (node.type === "class_definition") {
      this.expression(field("superclasses"));
      const names = new Map<string, Binding["value"]>();
      this.inScope(names, () => this.block(field("body")));
      const methods = [...names].filter((entry): entry is [string, FunctionValue] => "first" in (entry[1] ?? {}));
      value = { methods: new Map(methods) };
    } else {
      for (const parameter of partsOf(field("parameters"))) {
        const { type } = parameter;
        if (type.endsWith("default_parameter")) this.expression(parameter.childForFieldName("value"));
        if (type.startsWith("typed_")) this.annotation(parameter.childForFieldName("type"));
      }
      this.annotation(field("return_type"));
      value = { first: node.startPosition.row + this.firstLine, last: node.endPosition.row + this.firstLine };
      if (!this.inFunction) this.defer(node);
    }
    // Any other decorator may give back something else.
    const isItself = decorators.every(({ text }) => /^@(staticmethod|classmethod|dataclass)\b/.test(text));
    this.bind(field("name")?.text ?? "", isItself ? { value } : {});
  }

  /** The tree may be of an outline, so the body is taken from the text. */
  private defer(definition: Node): void {
    const header = definition.childForFieldName("return_type") ?? definition.childForFieldName("parameters");
    const { row, column } = (header ?? definition).endPosition;
    const code = this.lines.slice(row, definition.endPosition.row + 1).join("\n");
    addMentions(code.slice(column), this.body.deferred);
  }
}

export function bodyOfModule(root: Node, file: ModuleText): Body {
  const walker = new Walker(file, 1, false);
  walker.block(root);
  return walker.body;
}

/** What a call runs at once, which for a generator or a coroutine is nothing. `root` is of the function's own lines. */
export function actionsOfFunction(root: Node, file: ModuleText, firstLine: number): Action[] {
  const [definition] = root.descendantsOfType("function_definition");
  if (!definition || definition.firstChild?.type === "async" || root.descendantsOfType("yield").length > 0) return [];
  const walker = new Walker(file, firstLine, true);
  for (const parameter of partsOf(definition.childForFieldName("parameters"))) {
    walker.bind(/[\p{L}\p{N}_]+/u.exec(parameter.text)?.[0] ?? "");
  }
  walker.block(definition.childForFieldName("body"));
  return walker.body.actions;
}
