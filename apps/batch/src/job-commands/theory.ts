import type { TheoryResult } from "@feedarc/analysis";
import type { JobCommand } from "@feedarc/jobs";

/** A task with several values of beta has a curve, which fits no cell. */
const onlyPoint = ({ points }: TheoryResult) => (points?.length === 1 ? points[0] : undefined);

export const theoryJob: JobCommand<TheoryResult> = {
  subjectOption: "ensemble",
  async answer({ hasGraph, graph, flags, live }) {
    const { answerTheory } = await import("../commands/theory-action.js");
    return answerTheory(hasGraph ? graph : undefined, flags, live);
  },
  figures: {
    rho: (result) => onlyPoint(result)?.rho,
    freeEnergy: (result) => onlyPoint(result)?.freeEnergy,
    entropy: (result) => onlyPoint(result)?.entropy,
    converged: (result) => onlyPoint(result)?.converged,
    zeroEntropyRho: (result) => result.zeroEntropy?.rho,
  },
};
