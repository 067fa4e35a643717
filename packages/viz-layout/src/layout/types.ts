export interface Point {
  x: number;
  y: number;
}

/** A Bézier curve. */
export type Cubic = [start: Point, first: Point, second: Point, end: Point];

/** A rectangle, given by its centre. */
export interface Box extends Point {
  width: number;
  height: number;
}

export interface NodeMark extends Box {
  shape: "box" | "dot" | "bar";
  /** How much of a bar is filled, from 0 to 1. */
  share?: number;
  isRinged?: boolean;
  /** Centred on its point. */
  label?: Point & { lines: string[]; fontSize: number };
}

/** An arrowhead: its tip, and a point on the line behind it. */
export interface Head {
  tip: Point;
  from: Point;
}

export interface Route {
  /** SVG path data. */
  path: string;
  /** At the link's source and at its target. */
  start: Head;
  end: Head;
  /** The stroke's width, where it shows a number of arcs. */
  thickness?: number;
}

export interface LevelStripe {
  label: string;
  top: number;
  bottom: number;
  /** Where the label stands, if not in the middle. */
  labelY?: number;
}

/** Positions for a figure, with a mark for each node, a route for each link and a stripe for each level. */
export interface Layout {
  width: number;
  height: number;
  marks: NodeMark[];
  routes: Route[];
  stripes: LevelStripe[];
  /** What the reader must know to read it. */
  notes?: string[];
  /** From 0 to 1: how faint the arcs must be for their mass not to hide the rest. */
  crowding: number;
}
