// The result of a search, which is also the result file.
import type { AttributeValue, ResultNode, SolveResult } from "@feedarc/graph-core";

export const SCHEMA = "feedarc.feedback-nodes/1";

export interface FeedbackNode<Id = string> {
  id: Id;
  /** Present where the graph has a display name that differs from the id. */
  label?: string;
  /** Present if the nodes are weighted. */
  weight?: number;
  attributes?: Record<string, AttributeValue>;
}

type Shared = "version" | "seed" | "options" | "input" | "seconds" | "stoppedBy";

export interface FeedbackNodesResult<Id = string>
  extends Pick<SolveResult, Shared | "cost" | "lowerBound" | "boundKind" | "optimal"> {
  schema: typeof SCHEMA;
  /** `weighted` says whether the nodes are. */
  graph: SolveResult["graph"];
  /** A minimal set, in the graph's order. */
  feedbackNodes: FeedbackNode<Id>[];
  /** The other nodes, from the top level down. Every arc between them points to a lower level. */
  nodes: ResultNode<Id>[];
}
