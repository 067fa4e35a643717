// The extensions that -o takes besides .json and .csv.

/** For `feedback-nodes`: the PACE answer format. */
export const PACE_EXTENSIONS = [".sol", ".pace"];
/** For `dismantle`: the chart. */
export const CHART_EXTENSIONS = [".svg", ".png"];
