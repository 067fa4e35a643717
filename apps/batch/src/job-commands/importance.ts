import type { ImportanceResult } from "@feedarc/analysis";
import type { JobCommand } from "@feedarc/jobs";

export const importanceJob: JobCommand<ImportanceResult> = {
  async answer({ graph, flags, live }) {
    const [{ importance }, { importanceOptions }] = await Promise.all([
      import("@feedarc/analysis/node"),
      import("../analysis/run.js"),
    ]);
    return importance(await graph(), { ...importanceOptions(flags), signal: live.signal });
  },
  figures: {
    meanCost: (result) => (result.by === "bp" ? result.expectedCost : result.costs?.mean),
    converged: (result) => (result.by === "bp" ? result.converged : undefined),
  },
};
