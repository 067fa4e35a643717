import type { DismantleResult } from "@feedarc/dismantling";
import type { JobCommand } from "@feedarc/jobs";

export const dismantleJob: JobCommand<DismantleResult> = {
  singleSearch: true,
  async answer({ graph, flags, live }) {
    const { answerDismantle } = await import("../commands/dismantle-action.js");
    return answerDismantle(await graph(), flags, live);
  },
  figures: {
    removed: ({ removed }) => removed.length,
    largestBefore: ({ curve }) => curve[0],
    largestAfter: ({ curve }) => curve.at(-1),
    score: ({ score }) => score,
  },
};
