// A DOT file's statements, which its writer replays so that clusters, defaults and the order of nodes stay as they were.
import type { Layout } from "../layout.js";
import { decodeEntities } from "./entities.js";

/** Text with its backslashes as they were written, or what stood between `<` and `>`. */
export type DotValue = string | { html: string };
export type DotValues = ReadonlyMap<string, DotValue>;

export type DotStatement =
  | { kind: "graph" | "node" | "edge"; values: DotValues }
  | { kind: "member"; id: string }
  | { kind: "arc"; index: number }
  | { kind: "subgraph"; name: string | undefined; body: DotStatement[] };

/** The values of a node or an arc include the defaults that it was made under. */
export interface DotLayout extends Layout<DotValues> {
  name: string | undefined;
  isStrict: boolean;
  body: DotStatement[];
  nodes: Map<string, DotValues>;
}

export const NO_VALUES: DotValues = new Map();

export const merged = (under: DotValues, over: DotValues): DotValues =>
  over.size === 0 ? under : under.size === 0 ? over : new Map([...under, ...over]);

/** A graph or subgraph. A subgraph that is opened again keeps its defaults. */
export class DotScope {
  private readonly own = { graph: NO_VALUES, node: NO_VALUES, edge: NO_VALUES };
  private readonly named = new Map<string, DotScope>();
  readonly members = new Set<string>();
  readonly depth: number;

  constructor(
    readonly parent?: DotScope,
    readonly name?: string,
  ) {
    this.depth = (parent?.depth ?? 0) + 1;
  }

  /** A member of a subgraph is one of every graph around it. */
  admit(id: string): void {
    if (this.members.has(id)) return;
    this.members.add(id);
    this.parent?.admit(id);
  }

  knows(name: string | undefined): boolean {
    return name !== undefined && this.named.has(name);
  }

  subgraph(name: string | undefined): DotScope {
    const scope = (name !== undefined && this.named.get(name)) || new DotScope(this, name);
    if (name !== undefined) this.named.set(name, scope);
    return scope;
  }

  set(kind: "graph" | "node" | "edge", values: DotValues): void {
    this.own[kind] = merged(this.own[kind], values);
  }

  get attributes(): DotValues {
    return this.own.graph;
  }

  defaults(kind: "node" | "edge"): DotValues {
    return merged(this.parent?.defaults(kind) ?? NO_VALUES, this.own[kind]);
  }
}

/** How a feedback arc is drawn. Where an arc has a colour or a style of its own, `feedback_look` lists what was added. */
export const FEEDBACK_LOOK = { color: "red", style: "dashed", penwidth: "3" };

/** An arc's own values, less the look that an earlier result gave it. */
export function withoutFeedbackLook(values: DotValues): DotValues {
  if (values.get("feedback") !== "true") return values;
  const added = `${values.get("feedback_look") ?? "color style"}`.split(" ");
  const look = new Map<string, unknown>(Object.entries(FEEDBACK_LOOK).filter(([name]) => added.includes(name)));
  return new Map([...values].filter(([name, value]) => name !== "feedback_look" && look.get(name) !== value));
}

export const isLabel = (name: string): boolean => /^(x|head|tail)?label$/.test(name);

const withoutMarkup = (html: string): string =>
  html
    .replace(/<\/?(br|td|tr)\b[^<>]*>/gi, " ")
    .replace(/<[^<>]*>/g, "")
    .replace(/\s+/g, " ")
    .trim();

/** A value as a person would read it. `id` is what `\N` stands for. */
export function plainValue(name: string, value: DotValue, id = ""): string {
  if (typeof value !== "string") return isLabel(name) ? decodeEntities(withoutMarkup(value.html)) : value.html;
  if (!isLabel(name)) return value;
  return decodeEntities(value.replace(/\\([\s\S])/g, (_, c) => (c === "N" ? id : "nlr".includes(c) ? "\n" : c)));
}

/** A record's label is a layout of fields, and the first with any text names the node. */
function firstField(label: string): string {
  const fields = label.match(/(?:\\[\s\S]|[^\\{|}])+/g) ?? [];
  return fields.map((field) => field.replace(/(?<!\\)<[^<>]*>/, "").trim()).find((field) => field !== "") ?? "";
}

/** igraph numbers its nodes, and keeps their names in `name`. */
export function nodeLabel(id: string, values: DotValues): string {
  const label = values.get("label") ?? "\\N";
  if (label === "\\N") return (/^\d+$/.test(id) && plainValue("name", values.get("name") ?? "")) || id;
  const isRecord = typeof label === "string" && /record$/.test(`${values.get("shape")}`);
  return (isRecord ? plainValue("label", firstField(label), id).trim() : plainValue("label", label, id)) || id;
}
