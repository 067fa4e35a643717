export interface ChartPoint {
  x: number;
  y: number;
  /** Half the height of the error bar. */
  error?: number;
  /** Draws a hollow marker, as for a value that is in doubt. */
  hollow?: boolean;
}

export interface Series {
  /** Shown in the legend. */
  name?: string;
  /** Points that an axis cannot show (not finite, or not positive on a log axis) are left out. */
  points: readonly ChartPoint[];
  /** `steps` holds each value until the next point. By default `both`, or `line` beyond 60 points. */
  style?: "line" | "points" | "both" | "steps";
}

export interface Axis {
  label?: string;
  log?: boolean;
  /** The ends of the axis, which otherwise fits the data. */
  min?: number;
  max?: number;
}

export interface ChartOptions {
  title?: string;
  /** Of one panel, in pixels: 640 by 420 for a single chart. */
  width?: number;
  height?: number;
}

export interface LineChart extends ChartOptions {
  series: readonly Series[];
  x?: Axis;
  y?: Axis;
}
