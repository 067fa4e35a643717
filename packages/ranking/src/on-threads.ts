import { findFeedback } from "@feedarc/solver/node";
import type { Find } from "./order/arrange.js";

/** Below this many arcs a fast search ends before a thread has started. */
const FEW_ARCS = 50_000;

export const findOnThreads =
  (threads: number | undefined): Find =>
  (graph, search) => {
    const isBrief = search.effort === "fast" && search.timeLimit === undefined && graph.arcCount < FEW_ARCS;
    return findFeedback(graph, { ...search, threads: isBrief ? 1 : threads });
  };
