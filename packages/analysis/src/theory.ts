// The replica-symmetric theory of a graph or an ensemble: Zhao & Zhou (2016), Appendices B and C.
import type { ThermodynamicPoint } from "@feedarc/decimation";
import { InputError, openGraph } from "@feedarc/graph-core";
import { checkOptions, type Declarations, withDefaults } from "@feedarc/graph-core/internal-options";
import { counted } from "@feedarc/graph-core/internal-text";
import { contextOf, inContext } from "@feedarc/runtime";
import type { AnalysisInput } from "./input.js";
import { THEORY_OPTIONS } from "./options.js";
import { chooseCalculation } from "./theory/calculation.js";
import type { TheoryEnsemble, TheoryOptions, TheoryResult } from "./theory/types.js";
import { zeroEntropyOf } from "./theory/zero-entropy.js";

export type { TheoryEnsemble, TheoryOptions, TheoryResult };

const REPORT_MILLISECONDS = 100;

const isEnsemble = (subject: AnalysisInput | TheoryEnsemble): subject is TheoryEnsemble =>
  typeof (subject as TheoryEnsemble | undefined)?.ensemble === "string";

/** The feedback fraction, free energy and entropy of a whole graph or of an ensemble, at each inverse temperature. */
export async function theory(
  subject: AnalysisInput | TheoryEnsemble,
  given: TheoryOptions = {},
): Promise<TheoryResult> {
  const options = checkOptions(THEORY_OPTIONS satisfies Declarations<TheoryOptions>, given);
  const context = contextOf(options);
  const { budget } = context;
  const { model, levels, warmup, sweeps, tolerance, seed, beta } = withDefaults(THEORY_OPTIONS, options);
  const { damping, weightUnit, population, signal, onProgress } = options;
  const settings = { levels, warmup, sweeps, tolerance, damping, weightUnit, population, seed };
  const betas = [beta].flat();
  if (betas.length === 0) throw new InputError("The list of beta is empty. Give at least one inverse temperature.");
  const opened = isEnsemble(subject) ? subject : openGraph(subject, options).graph;
  const { pointAt, findZeroEntropy, ...description } = await chooseCalculation(opened, model, settings);

  const points: ThermodynamicPoint[] = [];
  const seconds = () => Math.round(1000 * budget.seconds) / 1000;
  let reportedAt = performance.now();
  const report = (fraction: number, value?: number) => {
    reportedAt = performance.now();
    const [done, total] = [points.length + fraction, betas.length].map((n) => Math.round(n * (warmup + sweeps)));
    onProgress?.({ type: "step", seconds: seconds(), unit: "sweeps", done, total, value });
  };
  const onSweep = (fraction: number) => {
    if (performance.now() - reportedAt >= REPORT_MILLISECONDS) report(fraction);
  };
  let exactZero: ThermodynamicPoint | undefined;
  try {
    for (const beta of betas) {
      if (!(await budget.proceed())) break;
      const point = await pointAt({ ...settings, beta, signal, onSweep, ...inContext(context) });
      if (budget.spent) break;
      points.push(point);
      report(0, point.rho);
    }
    if (!budget.spent) exactZero = await findZeroEntropy?.(signal).catch(ignoreInputError);
  } catch (error) {
    if (!signal?.aborted || error !== signal.reason) throw error;
  }
  if (points.length < betas.length) {
    const text = `The run ended after ${points.length} of ${counted(betas.length, "value")} of beta.`;
    context.notify({ code: "cut-short", text });
  }
  return {
    schema: "feedarc.theory/1",
    model,
    ...description,
    options: { beta: betas, ...settings },
    seconds: seconds(),
    stoppedBy: budget.spent ? "signal" : "effort",
    points,
    zeroEntropy: exactZero ? { beta: exactZero.beta, rho: exactZero.rho } : zeroEntropyOf(points),
  };
}

/** The points that were asked for stand, even if the solution cannot be followed on to the zero of the entropy. */
function ignoreInputError(error: unknown): undefined {
  if (!(error instanceof InputError)) throw error;
}
