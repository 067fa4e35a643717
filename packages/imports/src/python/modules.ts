// The modules of a tree: their imports, and, when it is asked for, what their names stand for.
import { realpathSync } from "node:fs";
import type { Tree } from "../language.js";
import type { ImportProblem } from "../model.js";
import { pathFrom } from "../project/paths.js";
import { readText } from "../project/text.js";
import {
  type Action,
  actionsOfFunction,
  type Binding,
  type Body,
  bodyOfModule,
  type FunctionValue,
} from "./actions.js";
import {
  boundBy,
  type ModuleText,
  moduleTextOf,
  type PlacedClause,
  type PublicNames,
  placedClausesOf,
  publicNamesOf,
} from "./clauses.js";
import { importsOutlineOf, loadOutlineOf } from "./outline.js";
import { errorLineOf, type Parse } from "./parser.js";

/** A shorter text is parsed whole, which costs little. */
const OUTLINED_FROM = 1000;

/** Code with names of its own: a module, or a function in one. */
export interface Scope {
  actions: Action[];
  bindings: ReadonlyMap<string, Binding[]>;
}

function scopeOf(actions: Action[]): Scope {
  const bindings = new Map<string, Binding[]>();
  for (const each of actions) {
    if (each.type === "bind" && !bindings.get(each.name)?.push(each)) bindings.set(each.name, [each]);
  }
  return { actions, bindings };
}

export class Module {
  readonly id: string;
  clauses: PlacedClause[] = [];
  /** By the name that it binds at load, or by `*`: the first such clause. */
  imported = new Map<string, PlacedClause>();
  publicNames: PublicNames | undefined;
  problem: ImportProblem | undefined;
  /** It may define `__getattr__`, which answers for the names that it lacks. */
  hasFallback = false;
  private source: ModuleText;
  private ownBody: (Body & Scope) | undefined;
  private readonly functions = new Map<FunctionValue, Scope>();

  constructor(
    readonly path: string,
    root: string,
    private readonly parse: Parse,
  ) {
    this.id = pathFrom(root, path);
    this.source = moduleTextOf(path, "");
  }

  get isPackage(): boolean {
    return this.source.isPackage;
  }

  mentionsAgain(name: string | undefined): boolean {
    return name !== undefined && this.source.text.indexOf(name) < this.source.text.lastIndexOf(name);
  }

  private fail(line: number, detail: string): void {
    this.problem = { type: "unparsed", file: this.id, line, message: `does not parse: ${detail}`, detail };
  }

  scan(): void {
    try {
      this.source = moduleTextOf(this.path, readText(this.path));
    } catch (error) {
      this.fail(1, `it cannot be read (${(error as NodeJS.ErrnoException).code})`);
    }
    const { text, importerAliases } = this.source;
    this.hasFallback = /def __getattr__\(\s*(?!self|cls)\w|^__getattr__\b/m.test(text);
    const isOutlined = text.length >= OUTLINED_FROM && importerAliases.length === 0;
    let errorLine: number | undefined;
    for (const code of new Set([isOutlined ? importsOutlineOf(text) : text, text])) {
      errorLine = this.parse(code, (root) => {
        this.clauses = placedClausesOf(root, this.source);
        const global = this.clauses.filter(({ isGlobal, atLoad }) => isGlobal && atLoad);
        this.imported = new Map(global.reverse().map((clause) => [boundBy(clause), clause]));
        this.publicNames = publicNamesOf(root, this.source);
        return errorLineOf(root);
      });
      if (errorLine === undefined) return;
    }
    this.fail(errorLine ?? 1, "invalid syntax");
  }

  get body(): Body & Scope {
    if (this.ownBody) return this.ownBody;
    const code = this.source.isStub ? "" : loadOutlineOf(this.source.text);
    const body = this.parse(code, (root) => bodyOfModule(root, this.source));
    this.ownBody = { ...body, ...scopeOf(body.actions) };
    return this.ownBody;
  }

  scopeOfCall(value: FunctionValue): Scope {
    const known = this.functions.get(value);
    if (known) return known;
    const code = this.source.text.split("\n", value.last).slice(value.first - 1);
    // A method is indented, and so needs a block around it.
    const header = /^\s/.test(code[0]) ? "if 1:" : "";
    const read = [header, ...code].join("\n");
    const scope = scopeOf(this.parse(read, (root) => actionsOfFunction(root, this.source, value.first - 1)));
    this.functions.set(value, scope);
    return scope;
  }
}

/** By real path. */
export class Modules {
  readonly all = new Map<string, Module>();

  constructor(
    private readonly tree: Tree,
    private readonly parse: Parse,
  ) {
    for (const path of [...tree.paths].sort()) this.add(path);
  }

  private add(path: string): Module {
    const module = this.all.get(path) ?? new Module(path, this.tree.root, this.parse);
    this.all.set(path, module);
    return module;
  }

  at(file: string | undefined): Module | undefined {
    return file === undefined ? undefined : (this.all.get(file) ?? this.all.get(realPathOf(file)));
  }

  /** A file of a package may lie outside the folder. It joins the others, unless it is left out. */
  reach(file: string): Module | undefined {
    const known = this.at(file);
    if (known || this.tree.files.skips(file) || this.tree.files.skips(realPathOf(file))) return known;
    const module = this.add(realPathOf(file));
    module.scan();
    return module;
  }
}

function realPathOf(file: string): string {
  try {
    return realpathSync.native(file);
  } catch {
    return file;
  }
}
