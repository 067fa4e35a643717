import { checkSettings } from "@feedarc/decimation";
import { type Digraph, InputError } from "@feedarc/graph-core";
import type { Method, SolveOptions } from "../options.js";
import type { Run } from "../run.js";

export interface MethodEntry {
  /** Contraction creates weights, so the paper's methods and the baselines go without it. */
  contracts?: boolean;
  /** Throws if the method cannot honour the problem. */
  check?: (graph: Digraph, options: SolveOptions) => void;
  search: (run: Run) => Promise<void>;
}

const checkDecimation: MethodEntry["check"] = (_, options) => checkSettings(options);

export const METHOD_TABLE: Record<Method, MethodEntry> = {
  auto: { contracts: true, search: async (run) => (await import("./portfolio.js")).auto(run) },
  anneal: { contracts: true, search: async (run) => (await import("./portfolio.js")).annealOnly(run) },
  exact: { contracts: true, search: async (run) => (await import("./portfolio.js")).exactOnly(run) },
  "anneal-classic": {
    check({ weights }) {
      if (!weights?.some((weight) => weight !== 1)) return;
      const what = weights.includes(Number.POSITIVE_INFINITY) ? "protected arcs" : "weights";
      throw new InputError(`The method anneal-classic counts arcs and cannot honour ${what}. Use auto or anneal.`);
    },
    search: async (run) => (await import("./classic.js")).classic(run),
  },
  "bpd-e": { check: checkDecimation, search: async (run) => (await import("./decimation.js")).decimateRelaxed(run) },
  "bpd-r": { check: checkDecimation, search: async (run) => (await import("./decimation.js")).decimateRestricted(run) },
  greedy: { search: async (run) => (await import("./baselines.js")).greedy(run) },
  degree: { search: async (run) => (await import("./baselines.js")).degree(run) },
};
