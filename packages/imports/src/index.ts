export {
  type Holder,
  type Import,
  type ImportFacts,
  type ImportKind,
  type ImportProblem,
  importFacts,
  importsOfArc,
} from "./model.js";
export { cutPenalty } from "./penalty.js";
