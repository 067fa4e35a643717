import type { Attribute, Graph } from "@feedarc/graph-core";
import { AttributeBuilder } from "@feedarc/graph-core/internal";
import { LIMITS } from "../limits.js";
import { counted, shown } from "../printable.js";
import { NodeTable } from "./node-table.js";
import { type PackedColumn, rearranged } from "./packed-column.js";
import type { Report } from "./report.js";
import type { ReadSettings } from "./settings.js";
import { NO_WEIGHT, Weights } from "./weights.js";

/** An arc's attributes, by name. */
export type Attributes = Iterable<readonly [name: string, value: unknown]>;

/** What `weighted` takes, the preferred name first. */
const WEIGHT_NAMES = ["weight", "value"];

/** Lines vary in length, so a file may hold this many times the arcs that some of its bytes suggest. */
const SPARE_ROOM = 1.1;

/** A copy would touch as much memory again, so it is made only to free a good part. */
const trimmed = (list: Int32Array, length: number): Int32Array =>
  2 * length > list.length && length > 1 << 16 ? list.subarray(0, length) : list.slice(0, length);

function resized<T extends Int32Array | Float64Array | Uint8Array>(old: T, length: number): T {
  const room = new (old.constructor as new (length: number) => T)(length);
  room.set(old);
  return room;
}

/** Text in which the reader had to judge where each name starts and ends. */
export interface SplitText {
  /** Its first few thousand characters. */
  start: string;
  /** Whether delimited columns, with a header that names the ends or labels the rows, leave little to judge. */
  isHeaded: boolean;
  hasArrows: boolean;
}

const AS_DIRECTED =
  "each edge as one arc, from the end that is written first to the other. A cycle then counts only if all its edges happen to be written the same way round";

/** Every reader puts its nodes and arcs here. The rules for weights, directions and limits are applied once. */
export class Collector {
  readonly nodes: NodeTable;
  readonly weights: Weights;
  readonly nodeAttributes = new AttributeBuilder();
  /** By the arc's number, which is `arcCount - 1` just after `add`. */
  readonly arcAttributes = new AttributeBuilder();
  /** The further columns of a table, by the arc's number too. */
  readonly columns: PackedColumn[] = [];
  /** Lists by the arc's number that a reader keeps for its writer. They follow when undirected edges are doubled. */
  readonly arcLists: unknown[][] = [];
  origin: Graph["origin"];
  /** Absent for a format whose syntax sets each name apart. */
  splitText: SplitText | undefined;
  /** The size of the file, where that is known. */
  byteCount = 0;
  arcCount = 0;
  sources = new Int32Array(1 << 12);
  targets = new Int32Array(1 << 12);
  private undirectedBecause: string | undefined;
  private values: Float64Array | undefined;
  private undirected: Uint8Array | undefined;
  private undirectedCount = 0;
  private multipliedArcs = 0;
  private weightRank = WEIGHT_NAMES.length;

  constructor(
    readonly options: ReadSettings,
    readonly report: Report,
  ) {
    this.nodes = new NodeTable(report);
    this.weights = new Weights(options, report);
    if (this.weights.wanted) this.values = new Float64Array(this.sources.length);
  }

  add(source: number, target: number, weight = NO_WEIGHT): void {
    if (this.arcCount === this.sources.length) this.grow();
    const arc = this.arcCount++;
    this.sources[arc] = source;
    this.targets[arc] = target;
    if (this.values) this.values[arc] = weight;
  }

  reweigh(arc: number, weight: number): void {
    if (this.values && !Number.isNaN(weight)) this.values[arc] = weight;
  }

  /** Marks the arc that was added last as an undirected edge. */
  markUndirected(because: string): void {
    this.undirected ??= new Uint8Array(this.sources.length);
    this.undirected[this.arcCount - 1] = 1;
    this.undirectedCount++;
    this.undirectedBecause ??= because;
  }

  /** For a file that is undirected throughout. */
  requireAsDirected(because: string): void {
    if (this.options.asDirected) {
      this.report.assume("as-directed", `the graph is undirected, and --as-directed reads ${AS_DIRECTED}.`);
      return;
    }
    throw this.report.error(
      `the graph is undirected (${because}), and feedback arcs need directions. ` +
        `If its edges do have directions, --as-directed reads ${AS_DIRECTED}, so it does not find the cycles of an undirected graph.`,
      0,
    );
  }

  /** Refuses a size that a header claims, before anything is allocated for it. */
  checkClaim(nodes: number, arcs = 0): void {
    if (nodes <= LIMITS.nodes && arcs <= LIMITS.arcs) return;
    const [count, limit, noun] = nodes > LIMITS.nodes ? [nodes, LIMITS.nodes, "node"] : [arcs, LIMITS.arcs, "arc"];
    throw this.report.error(`it would have ${counted(count, noun)}; the limit is ${counted(limit, noun)}.`);
  }

  /** Refuses a statement that joins each of several nodes to each of several others, before its arcs are made. */
  checkProduct(sources: number, targets: number): void {
    if (sources < 2 || targets < 2) return;
    this.multipliedArcs += sources * targets;
    if (this.multipliedArcs <= LIMITS.multipliedArcs) return;
    throw this.report.error(
      `its arcs between groups of nodes would come to ${counted(this.multipliedArcs, "arc")}; the limit is ${counted(LIMITS.multipliedArcs, "arc")}.`,
    );
  }

  checkCount(found: number, announced: number, noun: string): void {
    const counts = `the header announces ${counted(announced, noun)} but the file has ${found}`;
    if (found < announced) throw this.report.cutShort(counts);
    if (found > announced) throw this.report.error(`${counts}. Correct the header.`);
  }

  /** The weight among an arc's attributes. One name serves the whole file. */
  weightAmong(attributes: Attributes): number {
    const { weights, options } = this;
    let chosen: unknown;
    for (const [name, value] of attributes) {
      if (value === undefined || value === null || value === "") continue;
      if (weights.attributes.size < 20) weights.attributes.add(name);
      if (options.weight !== undefined) {
        if (name === options.weight || name.toLowerCase() === options.weight.toLowerCase()) chosen = value;
        if (name === options.weight) break;
        continue;
      }
      const rank = WEIGHT_NAMES.indexOf(name.toLowerCase());
      if (rank < 0 || rank > this.weightRank) continue;
      if (rank < this.weightRank) this.values?.fill(NO_WEIGHT);
      this.weightRank = rank;
      weights.offer = "--weighted";
      chosen = value;
    }
    return weights.wanted && chosen !== undefined ? weights.parse(chosen) : NO_WEIGHT;
  }

  finish(): Graph {
    this.report.line = 0;
    this.settleWeights();
    const columns = this.columns.map((column) => column.build(this.arcCount));
    const arcAttributes = this.settleUndirected([...columns, ...(this.arcAttributes.build() ?? [])]);
    if (this.nodes.ids.length === 0) this.report.note("empty", "it holds no nodes and no arcs.");
    const { arcCount, values } = this;
    const { ids } = this.nodes;
    const labels = this.nodes.labels();
    const nodeAttributes = this.nodeAttributes.build();
    return {
      nodeCount: ids.length,
      arcCount,
      sources: trimmed(this.sources, arcCount),
      targets: trimmed(this.targets, arcCount),
      ids,
      ...(values && { weights: values.slice(0, arcCount) }),
      ...(labels && { labels }),
      ...(nodeAttributes && { nodeAttributes }),
      ...(arcAttributes.length > 0 && { arcAttributes }),
      ...(this.origin && { origin: this.origin }),
    };
  }

  private settleWeights(): void {
    const { weights, report, arcCount } = this;
    if (weights.wanted && !weights.required) {
      const isTelling = this.values?.subarray(0, arcCount).some((value) => value >= 0 && value !== 1);
      if (weights.fault) report.leaveOut("faulty-weights", `weight(s), since ${weights.fault}`, [], arcCount);
      if (weights.fault || !isTelling) this.values = undefined;
      if (weights.offer === "--weighted") weights.offer = undefined;
    }
    const { values } = this;
    if (!values) {
      if (weights.offer)
        report.assume(
          "unused-weights",
          `its weights are unused, so each arc costs 1. To use them, pass ${weights.offer}.`,
        );
      return;
    }
    let missing = 0;
    for (let arc = 0; arc < arcCount; arc++) {
      if (!Number.isNaN(values[arc])) continue;
      values[arc] = 1;
      missing++;
    }
    if (missing === 0) return;
    if (missing < arcCount) {
      report.assume(
        "missing-weights",
        `weight 1 was assumed for ${counted(missing, "arc")} without one. --where can leave them out.`,
      );
      return;
    }
    const { weight } = this.options;
    const names = [...weights.attributes].map(shown).join(", ");
    const remedy = names ? `Choose one of ${names} with --weight.` : "Leave out --weighted and --weight.";
    throw report.error(`no arc has a weight${weight === undefined ? "" : ` named ${shown(weight)}`}. ${remedy}`);
  }

  /** In a mixed graph, each undirected edge is followed by its opposite, which has the same attributes. */
  private settleUndirected(attributes: Attribute[]): Attribute[] {
    const { undirected, undirectedCount, arcCount, sources, targets, values } = this;
    if (!undirected) return attributes;
    if (undirectedCount === arcCount) this.requireAsDirected(this.undirectedBecause ?? "");
    if (this.options.asDirected) return attributes;
    this.sources = sources.slice();
    this.targets = targets.slice();
    this.values = values?.slice();
    this.arcCount = 0;
    const edgeOfArc: number[] = [];
    for (let arc = 0; arc < arcCount; arc++) {
      this.add(sources[arc], targets[arc], values?.[arc]);
      if (undirected[arc] && sources[arc] !== targets[arc]) this.add(targets[arc], sources[arc], values?.[arc]);
      while (edgeOfArc.length < this.arcCount) edgeOfArc.push(arc);
    }
    this.report.assume(
      "undirected-edges",
      `${counted(undirectedCount, "undirected edge")} became opposite pairs of arcs. --as-directed reads one arc for each.`,
    );
    for (const list of this.arcLists) {
      const old = list.splice(0);
      for (const [arc, edge] of edgeOfArc.entries()) if (edge in old) list[arc] = old[edge];
    }
    return attributes.map((attribute) => rearranged(attribute, edgeOfArc));
  }

  /** Makes room for more arcs, which took `bytes` of the file. If its size is known, also for all that it should hold. */
  reserve(count: number, bytes: number): void {
    const needed = this.arcCount + count;
    const expected = Math.ceil((SPARE_ROOM * this.byteCount * count) / bytes);
    if (needed > this.sources.length) this.grow(needed, expected);
  }

  private grow(needed = this.arcCount + 1, expected = 0): void {
    this.checkClaim(0, needed);
    const capacity = Math.min(Math.max(needed, expected > needed ? expected : 2 * this.arcCount), LIMITS.arcs);
    this.sources = resized(this.sources, capacity);
    this.targets = resized(this.targets, capacity);
    this.values &&= resized(this.values, capacity);
    this.undirected &&= resized(this.undirected, capacity);
  }
}
