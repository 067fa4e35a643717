import type { FeedbackNodesResult } from "@feedarc/feedback-nodes";
import type { JobCommand } from "@feedarc/jobs";

export const feedbackNodesJob: JobCommand<FeedbackNodesResult> = {
  singleSearch: true,
  async answer({ graph, flags, live, checkpoints }) {
    const { answerFeedbackNodes } = await import("../commands/feedback-nodes-action.js");
    const saving = { checkpointSeconds: checkpoints.seconds, onCheckpoint: checkpoints.save };
    return answerFeedbackNodes(await graph(), flags, { ...live, ...saving });
  },
  figures: { feedbackNodes: ({ feedbackNodes }) => feedbackNodes.length },
};
