import { AttributeBuilder } from "../attribute-builder.js";
import { InputError } from "../errors.js";
import { type Graph, GraphBuilder } from "../graph.js";
import { isObject } from "./arc-ends.js";
import type { Loose, NodeId } from "./types.js";

export const undirected = (what: string): InputError =>
  new InputError(`${what} is undirected, and feedback arcs need directions.`);

const NO_FIELDS: readonly string[] = [];

/** Nested objects are left out: layout libraries hang large and circular ones on their nodes and links. */
function plainValueOf(value: unknown): unknown {
  if (!isObject(value)) return value;
  if (value instanceof Date) return value.toJSON();
  return Array.isArray(value) && value.length > 0 && !value.some(isObject) ? value : undefined;
}

function copyFields(
  data: Loose,
  item: number,
  into: AttributeBuilder,
  skipped: readonly string[],
  also?: string,
): void {
  if (!isObject(data)) return;
  for (const name of Object.keys(data)) {
    if (name !== also && !skipped.includes(name)) into.set(item, name, plainValueOf(data[name]));
  }
}

/** Every shape of input puts its nodes and arcs here. */
export class InputCollector {
  /** The caller's ids that are numbers, with their nodes. */
  readonly numbers = new Map<number, number>();
  private readonly builder = new GraphBuilder();
  private readonly nodeAttributes = new AttributeBuilder();
  private readonly arcAttributes = new AttributeBuilder();
  private readonly keys: (string | undefined)[] = [];
  private arcCount = 0;

  /** `weightName` is the attribute that will give the weights. */
  constructor(readonly weightName?: string) {}

  /** Returns the node's number. The fields of `data`, but for the `skipped` ones, are its attributes. */
  node(id: NodeId, data?: Loose, skipped = NO_FIELDS, label?: string): number {
    let node = typeof id === "number" && label === undefined ? this.numbers.get(id) : undefined;
    if (node === undefined) {
      node = this.builder.addNode(String(id), label);
      if (typeof id === "number") this.numbers.set(id, node);
    }
    copyFields(data, node, this.nodeAttributes, skipped);
    return node;
  }

  /** The fields of `data` are the arc's attributes, but for those that hold its `ends` and one that is otherwise `used`. */
  arc(source: NodeId, target: NodeId, weight?: number, data?: Loose, ends = NO_FIELDS, used?: string): void {
    const { weightName, arcAttributes } = this;
    const arc = this.arcCount++;
    const from = this.node(source);
    this.builder.addArcBetween(from, this.node(target), weightName === undefined ? weight : undefined);
    copyFields(data, arc, arcAttributes, ends, used);
    // Read by name, since it may be a getter of the arc's class.
    if (weightName !== undefined) arcAttributes.set(arc, weightName, data?.[weightName] ?? this.ownWeight(weight));
  }

  /** Names the arc that was added last. */
  key(key: string): void {
    this.keys[this.arcCount - 1] = key;
  }

  finish(): Graph {
    const nodeAttributes = this.nodeAttributes.build();
    const arcAttributes = this.arcAttributes.build();
    return {
      ...this.builder.build(),
      ...(nodeAttributes && { nodeAttributes }),
      ...(arcAttributes && { arcAttributes }),
      ...(this.keys.length > 0 && { arcKeys: this.keys }),
    };
  }

  private ownWeight(weight: number | undefined): number | undefined {
    return this.weightName === "weight" ? weight : undefined;
  }
}
