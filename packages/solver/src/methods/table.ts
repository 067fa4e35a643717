import { InputError } from "@feedarc/graph-core";
import type { Method } from "../options.js";
import type { MethodEntry } from "./method.js";

const checkDecimation: MethodEntry["check"] = async (_, options) =>
  (await import("@feedarc/decimation")).checkSettings(options);

const checkUnweighted: MethodEntry["check"] = ({ weights }) => {
  if (!weights?.some((weight) => weight !== 1)) return;
  const what = weights.includes(Number.POSITIVE_INFINITY) ? "protected arcs" : "weights";
  throw new InputError(`The method anneal-classic counts arcs and cannot honour ${what}. Use auto or anneal.`);
};

export const METHOD_TABLE: Record<Method, MethodEntry> = {
  auto: { contracts: true, load: async () => (await import("./auto.js")).auto },
  anneal: { contracts: true, load: async () => (await import("./auto.js")).annealOnly },
  exact: { contracts: true, load: async () => (await import("./auto.js")).exactOnly },
  "anneal-classic": { check: checkUnweighted, load: async () => (await import("./classic.js")).classic },
  "bpd-e": { check: checkDecimation, load: async () => (await import("./decimation.js")).decimateRelaxed },
  "bpd-r": { check: checkDecimation, load: async () => (await import("./decimation.js")).decimateRestricted },
  greedy: { load: async () => (await import("./baselines.js")).greedy },
  degree: { load: async () => (await import("./baselines.js")).degree },
};
