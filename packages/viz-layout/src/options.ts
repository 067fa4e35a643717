import { InputError } from "@feedarc/graph-core";

export const LAYOUTS = ["compact", "paper", "levels", "matrix"] as const;
export type LayoutName = (typeof LAYOUTS)[number];

export interface DrawOptions {
  /** `compact` (the default) labels every node, `paper` is Zhao and Zhou's, and `levels` sums up the levels. */
  layout?: LayoutName;
  /** One strongly connected component, counted from 1 by decreasing size. `all` insists on the whole graph. */
  component?: "all" | "largest" | "cyclic" | number;
  /** The strongly connected component that holds the node with this id or label. */
  componentOf?: string;
  /**
   * The result is for `simplify(graph)`, so opposite pairs are shown but set no level.
   * By default, what the result's `input` records.
   */
  simple?: boolean;
  colorBy?: string;
  title?: string;
  /** The most nodes to draw one by one, 1,500 by default. The limits on arcs and levels rise with it. */
  maxNodes?: number;
  seed?: number;
}

const isCount = (value: unknown): boolean => Number.isInteger(value) && Number(value) >= 1;

export function checkOptions({ layout, component, componentOf, maxNodes }: DrawOptions): void {
  if (layout !== undefined && !LAYOUTS.includes(layout)) {
    throw new InputError(`There is no layout ${JSON.stringify(layout)}. Choose from ${LAYOUTS.join(", ")}.`);
  }
  if (
    component !== undefined &&
    component !== "all" &&
    component !== "largest" &&
    component !== "cyclic" &&
    !isCount(component)
  ) {
    throw new InputError(`The component is all, largest or a whole number from 1, not ${JSON.stringify(component)}.`);
  }
  if (component !== undefined && componentOf !== undefined) {
    throw new InputError("Choose the component either by its number or by one of its nodes, not both.");
  }
  if (maxNodes !== undefined && !isCount(maxNodes)) {
    throw new InputError(`maxNodes is a whole number from 1, not ${maxNodes}.`);
  }
}
