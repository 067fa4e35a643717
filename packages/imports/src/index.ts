export { type CrashOptions, findCrashes } from "./crashes.js";
export {
  type Crash,
  type Holder,
  type Import,
  type ImportFacts,
  type ImportKind,
  type ImportProblem,
  type ImportUse,
  importFacts,
  importsOfArc,
  type Move,
} from "./model.js";
export { cutPenalty } from "./penalty.js";
