export { annealingTrace, type TracePoint } from "./charts/annealing-trace.js";
export { chartPanels, lineChart, type PanelOptions } from "./charts/line-chart.js";
export { type PositionedNode, positionChart } from "./charts/position-chart.js";
export { rankPlot } from "./charts/rank-plot.js";
export { type ScarcityData, scarcityHistogram } from "./charts/scarcity-histogram.js";
export { type TheoryCurve, type TheoryPoint, theoryCurves } from "./charts/theory-curves.js";
export type { Axis, ChartOptions, ChartPoint, LineChart, Series } from "./charts/types.js";
export { type Drawing, draw, type PlacedNode } from "./draw.js";
export { type DrawOptions, LAYOUTS, type LayoutName } from "./options.js";
