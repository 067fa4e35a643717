import type { JobCommand } from "@feedarc/jobs";
import type { OptimaResult } from "@feedarc/optima";

export const optimaJob: JobCommand<OptimaResult> = {
  singleSearch: true,
  async answer({ graph, flags, live }) {
    const { answerOptima } = await import("../commands/optima-action.js");
    return answerOptima(await graph(), flags, live);
  },
  figures: {
    sets: ({ count, countIsExact }) => (countIsExact ? Number(count) : undefined),
    complete: ({ complete }) => complete,
    always: ({ optimal, always }) => (optimal ? always.length : undefined),
    sometimes: ({ optimal, sometimes }) => (optimal ? sometimes.length : undefined),
    undecided: ({ undecided }) => undecided.length,
  },
};
