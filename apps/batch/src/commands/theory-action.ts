import { type TheoryEnsemble, type TheoryOptions, type TheoryResult, theory } from "@feedarc/analysis/node";
import {
  checkOutputPaths,
  checkOutputs,
  counted,
  createReporter,
  formatFacts,
  formatNumber,
  formatTable,
  type InputFlags,
  inputRecord,
  interruptSignal,
  loadGraph,
  type OutputFlags,
  type ProgressFlags,
  writeReport,
} from "@feedarc/cli-kit";
import { InputError } from "@feedarc/graph-core";
import { CHART_EXTENSIONS } from "./theory.js";

interface TheoryFlags
  extends TheoryOptions,
    Partial<TheoryEnsemble>,
    Omit<InputFlags, "nodes">,
    OutputFlags,
    ProgressFlags {
  threads?: number;
  chart?: string;
}

const COLUMNS = ["beta", "rho", "energy", "freeEnergy", "entropy", "converged", "residual", "sweeps"] as const;

export async function runTheory(path: string | undefined, flags: TheoryFlags): Promise<void> {
  checkOutputs(flags, CHART_EXTENSIONS, [path]);
  checkOutputPaths(flags.chart, CHART_EXTENSIONS, [path]);
  const { notice, onProgress, done } = createReporter(flags);
  const subject = await loadSubject(path, flags, notice);
  const result = await theory(subject, { ...flags, signal: interruptSignal(), onProgress }).finally(done);
  const unsettled = result.points.filter(({ converged }) => !converged).map(({ beta }) => beta);
  if (unsettled.length > 0) {
    notice(`No convergence at beta = ${unsettled.join(", ")}: those figures are averages. A longer --warmup may help.`);
  }
  const report = {
    json: { ...result, ...(path !== undefined && { input: inputRecord(flags) }) },
    table: { header: COLUMNS, rows: result.points.map((point) => COLUMNS.map((column) => point[column])) },
    text: summary(result),
    files: Object.fromEntries(CHART_EXTENSIONS.map((extension) => [extension, () => chart(result, extension)])),
  };
  await writeReport(report, { ...flags, output: [flags.output ?? [], flags.chart ?? []].flat() });
}

async function loadSubject(path: string | undefined, flags: TheoryFlags, notice: (message: string) => void) {
  const { ensemble, density, nodes, gammaIn, gammaOut, minDegree, maxDegree } = flags;
  const parameters = { density, nodes, gammaIn, gammaOut, minDegree, maxDegree };
  if (path !== undefined && ensemble === undefined) {
    refuseAny(parameters, "describes an ensemble, not a graph file");
    return loadGraph(path, inputRecord(flags), notice);
  }
  if (path === undefined && ensemble !== undefined) {
    refuseAny(inputRecord(flags), "describes a graph file, not an ensemble");
    return { ensemble, ...parameters };
  }
  throw new InputError("Give either a graph file or an ensemble, such as --ensemble er --density 5.");
}

function refuseAny(flags: Record<string, unknown>, reason: string): void {
  const given = Object.keys(flags).find((name) => flags[name] !== undefined);
  if (given) throw new InputError(`--${given.replace(/[A-Z]/g, "-$&").toLowerCase()} ${reason}. Leave it out.`);
}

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

async function chart(result: TheoryResult, extension: string): Promise<Uint8Array> {
  const { theoryCurves } = await import("@feedarc/viz-layout");
  const { pictureBytes } = await import("@feedarc/viz-layout/node");
  const title = `${describeSubject(result).join(": ")}. Model ${describeModel(result)}`;
  return pictureBytes(theoryCurves([{ points: result.points }], { title }), `chart${extension}`);
}
