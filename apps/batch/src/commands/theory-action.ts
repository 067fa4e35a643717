import { type TheoryEnsemble, type TheoryOptions, type TheoryResult, theory } from "@feedarc/analysis/node";
import { ENSEMBLE_OPTIONS, THEORY_OPTIONS } from "@feedarc/analysis/options";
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
import type { Live } from "@feedarc/cli-kit/solve";
import { type Graph, type GraphOptions, InputError } from "@feedarc/graph-core";
import { flagOf, pickOptions } from "@feedarc/graph-core/internal";
import { CHART_EXTENSIONS } from "../analysis/flags.js";
import { ownOptions } from "../analysis/run.js";

interface TheoryFlags
  extends Omit<TheoryOptions, keyof GraphOptions>,
    Partial<Omit<TheoryEnsemble, "nodes">>,
    Omit<InputFlags, "nodes">,
    OutputFlags,
    ProgressFlags {
  nodes?: number | string;
  threads?: number;
  chart?: string;
}

const COLUMNS = ["beta", "rho", "energy", "freeEnergy", "entropy", "converged", "residual", "sweeps"] as const;

/** The result that `--json` prints, for the graph that `load` gives or else an ensemble. It prints and writes nothing. */
export async function answerTheory(load: (() => Promise<Graph>) | undefined, flags: TheoryFlags, live: Live) {
  const subject = await loadSubject(load, flags);
  const { signal, onProgress, notice } = live;
  const result = await theory(subject, { ...ownOptions<object>(THEORY_OPTIONS, flags), signal, onProgress });
  const unsettled = result.points.filter(({ converged }) => !converged).map(({ beta }) => beta);
  if (unsettled.length > 0) {
    notice(`No convergence at beta = ${unsettled.join(", ")}: those figures are averages. A longer --warmup may help.`);
  }
  return { ...result, ...(load && { input: inputRecord(flags) }) };
}

export async function runTheory(path: string | undefined, flags: TheoryFlags): Promise<void> {
  checkOutputs(flags, CHART_EXTENSIONS, [path, inputRecord(flags).nodes]);
  checkOutputPaths(flags.chart, CHART_EXTENSIONS, [path]);
  const { notice, onProgress, done } = createReporter(flags);
  const load = path === undefined ? undefined : () => loadGraph(path, inputRecord(flags), notice);
  const live = {
    notice,
    onProgress,
    // Asked for once the graph is read, so that Ctrl-C ends a long read at once.
    get signal() {
      return interruptSignal();
    },
  };
  const result = await answerTheory(load, flags, live).finally(done);
  const report = {
    json: result,
    table: { header: COLUMNS, rows: result.points.map((point) => COLUMNS.map((column) => point[column])) },
    text: summary(result),
    files: Object.fromEntries(CHART_EXTENSIONS.map((extension) => [extension, () => chart(result, extension)])),
  };
  await writeReport(report, { ...flags, output: [flags.output ?? [], flags.chart ?? []].flat() });
}

async function loadSubject(load: (() => Promise<Graph>) | undefined, flags: TheoryFlags) {
  const { ensemble } = flags;
  const nodes = typeof flags.nodes === "number" ? flags.nodes : undefined;
  const parameters = { ...pickOptions(ENSEMBLE_OPTIONS, flags), nodes } as Omit<TheoryEnsemble, "ensemble">;
  if (load && ensemble === undefined) {
    refuseAny(parameters, "describes an ensemble, not a graph file");
    return load();
  }
  if (!load && ensemble !== undefined) {
    refuseAny(inputRecord(flags), "describes a graph file, not an ensemble");
    return { ensemble, ...parameters };
  }
  throw new InputError("Give either a graph file or an ensemble, such as --ensemble er --density 5.");
}

function refuseAny(flags: Record<string, unknown>, reason: string): void {
  const given = Object.keys(flags).find((name) => flags[name] !== undefined);
  if (given) throw new InputError(`${flagOf(given)} ${reason}. Leave it out.`);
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
