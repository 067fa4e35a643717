// The passes around the search, as one module.
export { exhausted, reset, take } from "./arena";
export { findComponents } from "./components";
export { findLevels } from "./levels";
export { beginMinimal, finishMinimal, openCountOf, sortShortestFirst } from "./minimal/minimal";
export { componentCount, componentTable, fixedCost, inputNodes, positions, reduce, sizes } from "./reduce/reduce";
export { divisor, leastWeight, listMembers, surveyWeights, weighOrder } from "./weighing";
