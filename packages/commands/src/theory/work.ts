import { type TheoryEnsemble, type TheoryResult, theory } from "@feedarc/analysis/node";
import { ENSEMBLE_OPTIONS } from "@feedarc/analysis/options";
import type { Graph } from "@feedarc/graph-core";
import { omitOptions } from "@feedarc/graph-core/internal-options";
import type { Source, Values, Work } from "../definition.js";
import { counted, formatNumber } from "../text/numbers.js";
import { formatFacts, formatTable } from "../text/table.js";
import { ensembleOf } from "./definition.js";

const COLUMNS = ["beta", "rho", "energy", "freeEnergy", "entropy", "converged", "residual", "sweeps"] as const;

export const work: Work<Source & { graph?: Graph }, Values, { result: TheoryResult }> = {
  async run({ graph }, options) {
    const { ensemble, nodes, context } = options;
    const subject = graph ?? ({ ensemble, ...ensembleOf(options) } as TheoryEnsemble);
    const result = await theory(subject, omitOptions({ ensemble, nodes, ...ENSEMBLE_OPTIONS }, options));
    const unsettled = result.points.filter(({ converged }) => !converged).map(({ beta }) => beta);
    const text = `No convergence at beta = ${unsettled.join(", ")}: those figures are averages. A longer --warmup may help.`;
    if (unsettled.length > 0) context.notify({ code: "not-converged", text });
    return { result };
  },
  outputs: {
    summary: ({ result }) => summary(result),
    csv: ({ result }) => ({ header: COLUMNS, rows: result.points.map((point) => COLUMNS.map((name) => point[name])) }),
    async chart({ result }) {
      const { theoryCurves } = await import("@feedarc/viz-layout");
      const title = `${describeSubject(result).join(": ")}. Model ${describeModel(result)}`;
      return { svg: theoryCurves([{ points: result.points }], { title }) };
    },
  },
};

function describeSubject({ graph, ensemble }: TheoryResult): [string, string] {
  const size = graph && `${counted(graph.nodes, "node")}, ${counted(graph.arcs, "arc")}`;
  if (!ensemble) return ["Graph", `${size}${graph?.weighted ? ", weighted" : ""}`];
  const density = ensemble.density === undefined ? "" : `, density ${ensemble.density}`;
  return ["Ensemble", `${ensemble.ensemble}${density}${size ? ` (one instance: ${size})` : ""}`];
}

const describeModel = ({ model, method, options }: TheoryResult): string =>
  `${model.toUpperCase()}, ${options.levels} levels, ${method === "homogeneous" ? "homogeneous solution" : method.replace("-", " ")}`;

function summary(result: TheoryResult): string {
  const { points, zeroEntropy, options } = result;
  const facts: [string, string][] = [describeSubject(result), ["Model", describeModel(result)]];
  if (result.graph?.weighted) facts.push(["Energy", `weight / ${options.weightUnit ?? 1}`]);
  if (zeroEntropy) {
    facts.push(["Zero entropy", `rho = ${zeroEntropy.rho.toFixed(4)} at beta = ${formatNumber(zeroEntropy.beta, 3)}`]);
  }
  if (result.stoppedBy === "signal") {
    facts.push(["Interrupted", `after ${points.length} of ${options.beta.length} values of beta`]);
  }
  const rows = points.map(({ beta, rho, freeEnergy, entropy, converged, sweeps }) => [
    beta,
    ...[rho, freeEnergy, entropy].map((figure) => figure.toFixed(6).padStart(11)),
    converged ? "yes" : "no",
    sweeps,
  ]);
  const header = ["beta", ...["rho", "free energy", "entropy"].map((name) => name.padStart(11)), "converged", "sweeps"];
  return `${formatFacts(facts)}\n${formatTable({ header, rows })}`;
}
