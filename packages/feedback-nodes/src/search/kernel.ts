import { type GlobalOf, Workspace } from "@feedarc/runtime/kernels";
import bytes, { type Exports } from "../../assembly/order.wasm";
import type { Neighbourhoods } from "../neighbourhoods.js";

export { REMOVED, TOP } from "../../assembly/constants.js";

/** The inner loops of the search, which assembly/order.ts describes. */
export class OrderKernel {
  readonly positions: Int32Array;
  readonly bestPositions: Int32Array;
  private readonly workspace = Workspace.take();
  private readonly wasm: Exports;

  /** The weights are whole numbers above 0. */
  constructor({ rows, neighbours }: Neighbourhoods, weights: Float64Array) {
    const kernel = this.workspace.open(bytes);
    const nodeCount = weights.length;
    this.wasm = kernel.wasm;
    kernel.guarded(() => this.wasm.reserve(nodeCount, neighbours.length));
    const words = (name: GlobalOf<Exports>, length: number): Int32Array =>
      kernel.view(Int32Array, this.wasm[name], length);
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

  read(counter: GlobalOf<Exports>): number {
    return this.wasm[counter].value;
  }

  /** Takes up the state in `positions`, and sets the counters to zero. */
  start(seed: number): void {
    this.wasm.start(seed);
  }

  sweep(temperature: number, drifting: boolean, reach: number): void {
    this.wasm.sweep(temperature, drifting, reach);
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
