import { type Digraph, InputError } from "@feedarc/graph-core";
import bytes from "../../assembly/anneal.wasm";
import { KernelPool } from "../kernel-pool.js";

/** A graph as the kernel takes it: no self-loops, and weights in units of its typical weight. */
export interface KernelGraph extends Omit<Digraph, "weights"> {
  readonly weights: Float32Array;
}

/** A node's temperature is the higher of `floor` and `perStrength` times its strength. */
export interface Heat {
  readonly floor: number;
  readonly perStrength: number;
}

/** The steps of a round, described in assembly/anneal.ts. A message is valid until the next `propose` or `sort`. */
export interface Kernel {
  readonly order: Int32Array;
  readonly lastMoves: Int32Array;
  readonly rows: Int32Array;
  readonly cost: number;
  readonly tried: number;
  readonly accepted: number;
  place(): void;
  recount(): void;
  propose(first: number, end: number, heat: Heat, round: number, seed: number): Int32Array;
  commit(moves: Int32Array, round: number): void;
  sort(firstRank: number, endRank: number, fromSinks: number, seed: number): Int32Array;
  adopt(stretch: Int32Array, rank: number): number;
  release(): void;
}

type Addresses = "sources" | "targets" | "weights" | "order" | "lastMoves" | "rows" | "outbox" | "inbox";
type Exports = Record<Addresses | "cost" | "tried" | "accepted", WebAssembly.Global> &
  Record<
    "reserve" | "build" | "place" | "recount" | "propose" | "commit" | "sort" | "adopt",
    (...values: number[]) => number
  > & {
    memory: WebAssembly.Memory;
  };

const pool = /* @__PURE__ */ new KernelPool<Exports>(bytes);

/** The longest message: a move for every node, or a stretch that frees every arc. */
export const messageWords = ({ nodeCount, arcCount }: Pick<Digraph, "nodeCount" | "arcCount">): number =>
  3 * nodeCount + 2 * arcCount + 1;

export class WasmKernel implements Kernel {
  readonly order: Int32Array;
  readonly lastMoves: Int32Array;
  readonly rows: Int32Array;
  private readonly outbox: Int32Array;
  private readonly inbox: Int32Array;
  private readonly wasm = pool.take();

  /** The nodes start in the order of their numbers. */
  constructor(graph: KernelGraph) {
    const { nodeCount, arcCount } = graph;
    const { wasm } = this;
    const bytesNeeded = 80 * nodeCount + 64 * arcCount;
    if (bytesNeeded >= 2 ** 31 || !wasm.reserve(nodeCount, arcCount, messageWords(graph))) {
      throw new InputError(`A component of ${arcCount} arcs is too large to anneal. Use the method greedy.`);
    }
    const words = (name: Addresses, length: number): Int32Array =>
      new Int32Array(wasm.memory.buffer, wasm[name].value, length);
    words("sources", arcCount).set(graph.sources);
    words("targets", arcCount).set(graph.targets);
    new Float32Array(wasm.memory.buffer, wasm.weights.value, arcCount).set(graph.weights);
    this.order = words("order", nodeCount);
    this.lastMoves = words("lastMoves", nodeCount);
    this.rows = words("rows", 2 * nodeCount + 1);
    this.outbox = words("outbox", messageWords(graph));
    this.inbox = words("inbox", messageWords(graph));
    wasm.build();
    wasm.place();
    wasm.recount();
  }

  get cost(): number {
    return this.wasm.cost.value;
  }

  get tried(): number {
    return this.wasm.tried.value;
  }

  get accepted(): number {
    return this.wasm.accepted.value;
  }

  place(): void {
    this.wasm.place();
  }

  recount(): void {
    this.wasm.recount();
  }

  propose(first: number, end: number, heat: Heat, round: number, seed: number): Int32Array {
    return this.outbox.subarray(0, this.wasm.propose(first, end, heat.floor, heat.perStrength, round, seed));
  }

  commit(moves: Int32Array, round: number): void {
    this.wasm.commit(this.addressOf(moves), moves.length, round);
  }

  sort(firstRank: number, endRank: number, fromSinks: number, seed: number): Int32Array {
    return this.outbox.subarray(0, this.wasm.sort(firstRank, endRank, fromSinks, seed));
  }

  adopt(stretch: Int32Array, rank: number): number {
    return this.wasm.adopt(this.addressOf(stretch), stretch.length, rank);
  }

  release(): void {
    pool.giveBack(this.wasm);
  }

  private addressOf(message: Int32Array): number {
    if (message.buffer === this.inbox.buffer) return message.byteOffset;
    this.inbox.set(message);
    return this.inbox.byteOffset;
  }
}
