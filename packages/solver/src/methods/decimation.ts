import { decimate, type Model } from "@feedarc/decimation";
import { DEFAULT_SEED, type DecimationEvent } from "@feedarc/graph-core";
import { deriveSeed, Pacer } from "@feedarc/graph-core/internal";
import { SECONDS_BETWEEN_EVENTS } from "../schedule/run.js";
import { arcsIn, openParts } from "../schedule/sharing.js";
import { boundFromGreedy } from "./first-answer.js";
import type { Search } from "./method.js";

export const decimateRelaxed: Search = async (lane, parts, options) => {
  // Only the solver's /node entry has more than one thread. A browser's bundler gets the plain entry for both imports.
  const model =
    lane.threadCount > 1
      ? (await import("@feedarc/bp-model-e/node")).threadedModelE(lane.threadCount)
      : (await import("@feedarc/bp-model-e")).modelE;
  return decimateWith(model)(lane, parts, options);
};

export const decimateRestricted: Search = async (lane, parts, options) =>
  decimateWith((await import("@feedarc/bp-model-r")).modelR)(lane, parts, options);

const decimateWith =
  (model: Model): Search =>
  async (lane, parts, options) => {
    const { clock } = lane;
    const { signal, pause } = clock;
    const { levels, beta, epsilon, sweeps, damping, seed = DEFAULT_SEED } = options;
    await boundFromGreedy(lane, parts, options);
    const pacer = new Pacer(clock);
    const open = openParts(lane, parts);
    const totalArcs = arcsIn(open);
    let arcsWaiting = totalArcs;
    let cutBefore = 0;
    let nextEvent = 0;
    lane.announce("decimate");
    for (const [index, part] of open.entries()) {
      if (pacer.due) await pacer.rest();
      arcsWaiting -= part.graph.arcCount;
      let arcsCut = cutBefore;
      const onStep = (step: DecimationEvent): void => {
        const { seconds } = clock;
        const arcsRemaining = arcsWaiting + step.arcsRemaining;
        arcsCut = cutBefore + step.arcsCut;
        const fraction = 1 - arcsRemaining / totalArcs;
        lane.announce("decimate", fraction);
        if (seconds < nextEvent && arcsRemaining > 0) return;
        nextEvent = seconds + SECONDS_BETWEEN_EVENTS;
        options.onProgress?.({ ...step, seconds, fraction, arcsRemaining, arcsCut });
      };
      const control = { seed: deriveSeed(seed, index), signal, pause, onProgress: onStep };
      const { order, cost } = await decimate(part.graph, model, { levels, beta, epsilon, sweeps, damping, ...control });
      lane.report(part, { best: { order, cost } });
      cutBefore = arcsCut;
    }
  };
