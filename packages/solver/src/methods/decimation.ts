import { decimate, type Model } from "@feedarc/decimation";
import { type DecimationEvent, deriveSeed, Pacer } from "@feedarc/graph-core";
import { SECONDS_BETWEEN_EVENTS } from "../monitor.js";
import type { Run } from "../run.js";
import { boundFromGreedy } from "./bounding.js";
import { arcsIn } from "./budgets.js";

export async function decimateRelaxed(run: Run): Promise<void> {
  // Only the solver's /node entry has more than one thread. A browser's bundler gets the plain entry for both imports.
  const { size } = run.crew;
  if (size > 1) return decimateParts(run, (await import("@feedarc/bp-model-e/node")).threadedModelE(size));
  return decimateParts(run, (await import("@feedarc/bp-model-e")).modelE);
}

export async function decimateRestricted(run: Run): Promise<void> {
  return decimateParts(run, (await import("@feedarc/bp-model-r")).modelR);
}

async function decimateParts(run: Run, model: Model): Promise<void> {
  const { clock } = run;
  const { signal, pause } = clock;
  const { levels, beta, epsilon, sweeps, damping } = run.options;
  await boundFromGreedy(run);
  const pacer = new Pacer(clock);
  const open = run.parts.filter(({ proved }) => !proved);
  const totalArcs = arcsIn(open);
  let arcsWaiting = totalArcs;
  let cutBefore = 0;
  let nextEvent = 0;
  run.phase = "decimate";
  for (const [index, part] of open.entries()) {
    if (pacer.due) await pacer.rest();
    arcsWaiting -= part.graph.arcCount;
    let arcsCut = cutBefore;
    const onStep = (step: DecimationEvent): void => {
      const { seconds } = clock;
      const arcsRemaining = arcsWaiting + step.arcsRemaining;
      arcsCut = cutBefore + step.arcsCut;
      run.fraction = 1 - arcsRemaining / totalArcs;
      if (seconds < nextEvent && arcsRemaining > 0) return;
      nextEvent = seconds + SECONDS_BETWEEN_EVENTS;
      run.options.onProgress?.({ ...step, seconds, fraction: run.fraction, arcsRemaining, arcsCut });
    };
    const control = { seed: deriveSeed(run.seed, index), signal, pause, onProgress: onStep };
    const { order, cost } = await decimate(part.graph, model, { levels, beta, epsilon, sweeps, damping, ...control });
    part.offer({ order, cost });
    cutBefore = arcsCut;
  }
}
