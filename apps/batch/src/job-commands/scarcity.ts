import type { ScarcityResult } from "@feedarc/analysis";
import type { JobCommand } from "@feedarc/jobs";

export const scarcityJob: JobCommand<ScarcityResult> = {
  async answer({ graph, flags, live }) {
    const { answerScarcity } = await import("../commands/scarcity-action.js");
    return answerScarcity(await graph(), flags, live);
  },
  figures: {
    randomMean: (result) => result.randomMean,
    randomStd: (result) => result.randomStd,
    scarcity: (result) => result.scarcity,
  },
};
