// Plumbing that feedarc's own packages share. It is not for users, and may change in any release.
export * from "./charts/axes.js";
export { COLOURS } from "./charts/series.js";
export { arcValuesOf, colourValuesOf } from "./figure/colouring.js";
export { drawHeading, type LegendEntry } from "./legend.js";
export * from "./matrix/bins.js";
export * from "./matrix/order.js";
export * from "./matrix/shades.js";
export * from "./svg.js";
export * from "./text.js";
