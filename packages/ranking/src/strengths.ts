// Bradley-Terry strengths: a beats b with probability 1 / (1 + exp(strength b - strength a)). The likelihood is
// maximised by Newton's method, whose steps come from conjugate gradients, so that a step costs a few passes.
import type { Budget } from "@feedarc/runtime";
import type { Tally } from "./tally.js";

/** Each entrant gets this many wins, and as many losses, against one of strength 0. So the unbeaten stay finite. */
const PRIOR_WINS = 0.5;
const SETTLED = 1e-9;
const MOST_STEPS = 200;
/** An inexact step is cheaper, and a few more steps make up for it. */
const STEP_ACCURACY = 1e-3;
const MOST_PASSES_PER_STEP = 300;
/** Within this change of any pair's difference the curvature changes so little that a step cannot overshoot. */
const SAFE_CHANGE = 1;

const chance = (difference: number): number => 1 / (1 + Math.exp(-difference));

/** Draws put nobody in order, and are left out. Even on a spent budget it takes one rough step. */
export async function fitStrengths(tally: Tally, budget: Budget): Promise<Float64Array> {
  const { entrantCount, pairCount } = tally;
  const strengths = new Float64Array(entrantCount);
  const pairCurvature = new Float64Array(pairCount);
  for (let round = 0; round < MOST_STEPS; round++) {
    const slope = strengths.map((strength) => PRIOR_WINS * (1 - 2 * chance(strength)));
    const ownCurvature = strengths.map((strength) => 2 * PRIOR_WINS * chance(strength) * chance(-strength));
    const diagonal = ownCurvature.slice();
    addPairs(tally, strengths, slope, pairCurvature, diagonal);
    const step = await newtonStep(tally, { pairCurvature, ownCurvature, diagonal }, slope, budget);
    const change = largestChange(tally, step);
    if (!(change > SETTLED && change < Infinity)) break;
    const share = change > SAFE_CHANGE ? Math.log1p(change) / change : 1;
    for (let entrant = 0; entrant < entrantCount; entrant++) strengths[entrant] += share * step[entrant];
    budget.spend(2 * pairCount);
    if (budget.due && !(await budget.proceed())) break;
  }
  return strengths;
}

/** Adds what the games say to the slope and the curvature of the likelihood. */
function addPairs(
  { pairCount, first, second, won, lost }: Tally,
  strengths: Float64Array,
  slope: Float64Array,
  pairCurvature: Float64Array,
  diagonal: Float64Array,
): void {
  for (let pair = 0; pair < pairCount; pair++) {
    const games = won[pair] + lost[pair];
    const expected = chance(strengths[first[pair]] - strengths[second[pair]]);
    const surprise = won[pair] - games * expected;
    slope[first[pair]] += surprise;
    slope[second[pair]] -= surprise;
    pairCurvature[pair] = games * expected * (1 - expected);
    diagonal[first[pair]] += pairCurvature[pair];
    diagonal[second[pair]] += pairCurvature[pair];
  }
}

/** Of one strength, or of the difference of a pair that met. */
function largestChange({ pairCount, first, second }: Tally, step: Float64Array): number {
  let change = step.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  for (let pair = 0; pair < pairCount; pair++) {
    const difference = Math.abs(step[first[pair]] - step[second[pair]]);
    if (difference > change) change = difference;
  }
  return change;
}

function addPulls(
  { pairCount, first, second }: Tally,
  pairCurvature: Float64Array,
  direction: Float64Array,
  image: Float64Array,
): void {
  for (let pair = 0; pair < pairCount; pair++) {
    const pull = pairCurvature[pair] * (direction[first[pair]] - direction[second[pair]]);
    image[first[pair]] += pull;
    image[second[pair]] -= pull;
  }
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** Solves curvature × step = slope, with the diagonal as preconditioner. */
async function newtonStep(
  tally: Tally,
  { pairCurvature, ownCurvature, diagonal }: Record<"pairCurvature" | "ownCurvature" | "diagonal", Float64Array>,
  slope: Float64Array,
  budget: Budget,
): Promise<Float64Array> {
  const { entrantCount, pairCount } = tally;
  const step = new Float64Array(entrantCount);
  const residual = slope.slice();
  const scaled = residual.map((value, i) => value / diagonal[i]);
  const direction = scaled.slice();
  const image = new Float64Array(entrantCount);
  let error = dot(residual, scaled);
  const goal = error * STEP_ACCURACY ** 2;
  for (let pass = 0; pass < MOST_PASSES_PER_STEP && error > goal; pass++) {
    for (let i = 0; i < entrantCount; i++) image[i] = ownCurvature[i] * direction[i];
    addPulls(tally, pairCurvature, direction, image);
    const length = error / dot(direction, image);
    for (let i = 0; i < entrantCount; i++) {
      step[i] += length * direction[i];
      residual[i] -= length * image[i];
      scaled[i] = residual[i] / diagonal[i];
    }
    const previous = error;
    error = dot(residual, scaled);
    for (let i = 0; i < entrantCount; i++) direction[i] = scaled[i] + (error / previous) * direction[i];
    budget.spend(pairCount / 2 + entrantCount);
    if (budget.due && !(await budget.proceed())) break;
  }
  return step;
}
