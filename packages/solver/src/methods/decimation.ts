import { decimate, type Model } from "@feedarc/decimation";
import { DEFAULT_SEED, type DecimationEvent } from "@feedarc/graph-core";
import { deriveSeed } from "@feedarc/runtime";
import { arcsIn, openParts, SECONDS_BETWEEN_EVENTS } from "@feedarc/runtime/lanes";
import { boundFromGreedy } from "./first-answer.js";
import type { Search } from "./method.js";

export const decimateRelaxed: Search = async (lane, parts, options) =>
  decimateWith((await import("@feedarc/bp-model-e")).modelE)(lane, parts, options);

export const decimateRestricted: Search = async (lane, parts, options) =>
  decimateWith((await import("@feedarc/bp-model-r")).modelR)(lane, parts, options);

const decimateWith =
  (model: Model): Search =>
  async (lane, parts, options) => {
    const { budget, context } = lane;
    const { levels, beta, epsilon, sweeps, damping, seed = DEFAULT_SEED } = options;
    await boundFromGreedy(lane, parts, options);
    const open = openParts(lane, parts);
    const totalArcs = arcsIn(open);
    let arcsWaiting = totalArcs;
    let cutBefore = 0;
    let nextEvent = 0;
    lane.announce("decimate");
    for (const [index, part] of open.entries()) {
      if (budget.due) await budget.proceed();
      arcsWaiting -= part.graph.arcCount;
      let arcsCut = cutBefore;
      const onStep = (step: DecimationEvent): void => {
        const { seconds } = lane;
        const arcsRemaining = arcsWaiting + step.arcsRemaining;
        arcsCut = cutBefore + step.arcsCut;
        const fraction = 1 - arcsRemaining / totalArcs;
        lane.announce("decimate", fraction);
        if (seconds < nextEvent && arcsRemaining > 0) return;
        nextEvent = seconds + SECONDS_BETWEEN_EVENTS;
        options.onProgress?.({ ...step, seconds, fraction, arcsRemaining, arcsCut });
      };
      const control = { seed: deriveSeed(seed, index), context, onProgress: onStep };
      const { order, cost } = await decimate(part.graph, model, { levels, beta, epsilon, sweeps, damping, ...control });
      lane.report(part, { best: { order, cost } });
      cutBefore = arcsCut;
    }
  };
