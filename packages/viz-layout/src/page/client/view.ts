// What the panel asks of a picture, and what the picture tells the panel. Nodes and arcs are the whole graph's.

export interface Highlight {
  nodes?: readonly number[];
  arcs?: readonly number[];
  /** The arcs form a cycle, in order. */
  cycle?: boolean;
}

export interface View {
  /** Marks the nodes and arcs, and fades the rest. */
  highlight(chosen: Highlight): void;
  /** Brings what is marked into view. */
  reveal(): void;
  zoom(factor: number): void;
  fit(): void;
}

/** A click on a mark, on the arcs of a line or a cell, or on nothing. */
export type OnPick = (picked: { mark?: number; arcs?: number[] }) => void;
