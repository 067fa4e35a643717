export type { PaceOptions } from "@feedarc/runtime";
export { type Adjacency, incoming, outgoing } from "./adjacency.js";
export { type Attribute, type AttributeValue, attributeAt, attributesOfArc, attributesOfNode } from "./attributes.js";
export { checkFeedback, type FeedbackCheck } from "./check.js";
export { closestOrder } from "./closest-order.js";
export { type Components, strongComponents } from "./components.js";
export { findCycle, PathFinder } from "./cycles.js";
export * from "./deprecated.js";
export { InputError } from "./errors.js";
export { type GraphFacts, graphFacts } from "./facts.js";
export {
  type ArcInput,
  type ArcMask,
  arcsOf,
  costOf,
  type Digraph,
  type Graph,
  GraphBuilder,
  graphFromArcs,
  inputIndexOf,
  isProtected,
  labelOf,
  selectArcs,
  weightOf,
} from "./graph.js";
export type { ArcEnds } from "./input/arc-ends.js";
export { type OpenedGraph, openGraph } from "./input/open.js";
export type {
  AdjacencyGraph,
  GraphInput,
  GraphlibGraph,
  GraphologyGraph,
  IdOf,
  NodeEdgeGraph,
  NodeId,
  NodeLinkGraph,
  PlainArc,
} from "./input/types.js";
export { feedbackOfLevels, levelsOf } from "./levels.js";
export { type MinimalOptions, makeMinimal } from "./minimal/minimal.js";
export type { ArcFields, ChooseOptions, GraphOptions, NodeRows } from "./options/shared.js";
export { costOfOrder, feedbackOfOrder, identityOrder, positionsOf, topologicalOrder } from "./order.js";
export type { Ordering } from "./ordering.js";
export { type ArcPairs, pairArcs, simplify } from "./pairs.js";
export type {
  DecimationEvent,
  NoticeEvent,
  ProgressEvent,
  ReducedEvent,
  RunOptions,
  SearchEvent,
  StepEvent,
} from "./progress.js";
export { ProtectedCycleError } from "./protect.js";
export { DEFAULT_SEED, Random } from "./random.js";
export type { Notice, Reading, ReadingEntry } from "./reading.js";
export { type ReducedComponent, type ReduceOptions, type Reduction, reduce } from "./reduce/reduce.js";
export {
  type BoundKind,
  type Certificate,
  feedbackOfResult,
  type ResultArc,
  type ResultNode,
  type SolveResult,
} from "./result.js";
