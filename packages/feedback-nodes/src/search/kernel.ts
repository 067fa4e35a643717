import { type ArenaExports, Workspace } from "@feedarc/graph-core/engine";
import bytes from "../../assembly/order.wasm";
import type { Neighbourhoods } from "../neighbourhoods.js";

/** The position of a removed node. Those of kept nodes lie strictly between 0 and `TOP`. */
export const REMOVED = -1;
export const TOP = 2 ** 30;

type Addresses = "positions" | "bestPositions" | "rows" | "links" | "weights";
type Counter = "cost" | "bestCost" | "work" | "tried" | "accepted";
type Exports = Record<Addresses | Counter, WebAssembly.Global> &
  Record<"reserve" | "start" | "sweep" | "resort" | "tryInsert", (...values: number[]) => number> &
  ArenaExports;

/** The inner loops of the search, which assembly/order.ts describes. */
export class OrderKernel {
  readonly positions: Int32Array;
  readonly bestPositions: Int32Array;
  private readonly workspace = Workspace.take();
  private readonly wasm: Exports;

  /** The weights are whole numbers above 0. */
  constructor({ rows, neighbours }: Neighbourhoods, weights: Float64Array) {
    const kernel = this.workspace.open<Exports>(bytes);
    const nodeCount = weights.length;
    this.wasm = kernel.wasm;
    kernel.guarded(() => this.wasm.reserve(nodeCount, neighbours.length));
    const words = (name: Addresses, length: number): Int32Array => kernel.view(Int32Array, this.wasm[name], length);
    words("rows", rows.length).set(rows);
    words("links", neighbours.length).set(neighbours.map((node) => 4 * node));
    const halves = words("weights", 2 * nodeCount);
    for (let node = 0; node < nodeCount; node++) {
      halves[2 * node] = weights[node];
      halves[2 * node + 1] = weights[node] / 2 ** 32;
    }
    this.positions = words("positions", nodeCount);
    this.bestPositions = words("bestPositions", nodeCount);
  }

  read(counter: Counter): number {
    return this.wasm[counter].value;
  }

  /** Takes up the state in `positions`, and sets the counters to zero. */
  start(seed: number): void {
    this.wasm.start(seed);
  }

  sweep(temperature: number, drifting: boolean, reach: number): void {
    this.wasm.sweep(temperature, +drifting, reach);
  }

  resort(): void {
    this.wasm.resort();
  }

  /** One move of a sweep. */
  tryInsert(node: number, allowance: number, reach: number): void {
    this.wasm.tryInsert(node, allowance, reach);
  }

  release(): void {
    this.workspace.giveBack();
  }
}
