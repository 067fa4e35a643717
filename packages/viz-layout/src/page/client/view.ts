// What the panel asks of a picture. Nodes and arcs are the whole graph's.
import type { Address } from "./address.js";
import type { Camera } from "./camera.js";

export interface Highlight {
  nodes?: readonly number[];
  arcs?: readonly number[];
  /** The arcs form a cycle, in order. */
  cycle?: boolean;
}

export interface View {
  camera: Camera;
  /** Marks the nodes and arcs, and fades the rest. */
  highlight(chosen: Highlight): void;
  /** Brings what is marked into view. */
  reveal(): void;
  /** The arcs of the `line` or the `cell` that an address names. */
  arcsAt(address: Address): number[];
}

/** A click on a mark, on a line or a cell, or on nothing. */
export type Picked = { mark: number } | Pick<Address, "line" | "cell">;
