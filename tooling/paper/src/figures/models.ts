// The figures of the paper's appendices on models E and R.
import type { TheoryResult } from "@feedarc/analysis";
import { formatMean, type Group, groupBy, groupsOf } from "@feedarc/jobs";
import { chartPanels, type LineChart, lineChart } from "@feedarc/viz-layout";
import { type Figure, markdownTable } from "../figure.js";

const LABELS = {
  beta: "β",
  rho: "Feedback fraction",
  fraction: "Feedback fraction",
  freeEnergy: "Free energy",
  entropy: "Entropy",
};
type Quantity = keyof typeof LABELS;

const PUBLISHED_ZERO_ENTROPY = "0.2620";
const PUBLISHED_FRACTIONS: Record<string, string> = {
  "bpd-r": "about 0.243 for β ≥ 2",
  "bpd-e": "0.2410",
  "anneal-classic": "0.2212",
};

const figureOf = ({ settings, figures }: Group, name: Quantity) =>
  name === "beta" ? Number(settings.beta) : figures[name]?.mean;

const bySettings = ({ settings: one }: Group, { settings: other }: Group): number =>
  Number(one.levels) - Number(other.levels) || Number(one.beta) - Number(other.beta);

function chartOf(groups: Group[], nameOf: (group: Group) => string, x: Quantity, y: Quantity): LineChart {
  const series = groupBy(groups, nameOf).map((members) => ({
    name: nameOf(members[0]),
    style: ({ instances: "points", population: "line" } as const)[members[0].job],
    points: members.map((group) => ({
      x: figureOf(group, x),
      y: figureOf(group, y),
      error: group.figures[y]?.std,
      hollow: group.figures.converged?.mean < 1,
    })),
  }));
  return { series, x: { label: LABELS[x] }, y: { label: LABELS[y] } };
}

const drawModelE: Figure["draw"] = (rows) => {
  const groups = groupsOf(rows).sort(bySettings);
  const nameOf = ({ job, settings }: Group) => `${job}, D = ${settings.levels}`;
  const panels = [
    ["beta", "rho"],
    ["beta", "freeEnergy"],
    ["beta", "entropy"],
    ["rho", "entropy"],
  ] as const;
  const quantities = ["rho", "freeEnergy", "entropy"] as const;
  const cell = (group: Group | undefined, name: Quantity) =>
    formatMean(group?.figures[name]) + (group?.figures.converged?.mean === 1 ? "" : " †");
  const lines = groupBy(groups, ({ settings }) => [settings.levels, settings.beta]).map((members) => {
    const pair = ["instances", "population"].map((name) => members.find(({ job }) => job === name));
    const { levels, beta } = members[0].settings;
    const size = pair[0] && `${pair[0].members.length} × ${pair[0].figures.nodes.mean}`;
    return [levels, beta, size, ...quantities.flatMap((name) => pair.map((group) => cell(group, name)))];
  });
  const header = [
    "D",
    "β",
    "graphs × nodes",
    ...quantities.flatMap((name) => [`${LABELS[name]}, graphs`, "population"]),
  ];
  const note = "† did not converge. The paper gives these curves only as plots, for 40 graphs of 100,000 nodes.\n\n";
  return {
    markdown: markdownTable("Model E on Erdős–Rényi graphs of density 5", header, lines) + note,
    plots: { "model-e.svg": chartPanels(panels.map(([x, y]) => chartOf(groups, nameOf, x, y))) },
  };
};

const drawModelR: Figure["draw"] = (rows) => {
  const curves = rows.filter(({ task }) => task.command === "theory").map(({ result }) => result() as TheoryResult);
  const zeros = curves.map(({ options: { levels }, zeroEntropy }) => [
    levels,
    zeroEntropy?.beta.toFixed(3),
    zeroEntropy?.rho.toFixed(4),
    levels >= 50 ? PUBLISHED_ZERO_ENTROPY : "",
  ]);
  const series = curves.map(({ options, points }) => ({
    name: `D = ${options.levels}`,
    points: points.map(({ rho, entropy, converged }) => ({ x: rho, y: entropy, hollow: !converged })),
  }));
  const solves = groupsOf(rows).filter(({ command }) => command === "solve");
  const lines = solves.map(({ settings: { method, levels, beta }, figures, members }) => [
    ...[method, figures.nodes.mean, levels, beta, members.length],
    ...[formatMean(figures.fraction), PUBLISHED_FRACTIONS[String(method)]],
  ]);
  const decimations = solves.filter(({ settings }) => settings.method === "bpd-r");
  const nameOf = ({ figures, settings }: Group) => `${figures.nodes.mean} nodes, D = ${settings.levels}`;
  const header = ["method", "nodes", "D", "β", "runs", "feedback fraction", "paper, 100,000 nodes"];
  return {
    markdown:
      markdownTable("Model R: where the entropy reaches 0", ["D", "β", "feedback fraction", "paper"], zeros) +
      markdownTable("Model R: decimation on a balanced regular graph of density 5", header, lines),
    plots: {
      "model-r-entropy.svg": lineChart({ series, x: { label: LABELS.rho }, y: { label: LABELS.entropy } }),
      "model-r-decimation.svg": lineChart(chartOf(decimations, nameOf, "beta", "fraction")),
    },
  };
};

export const modelE: Figure = {
  rowKeys: ["levels", "beta"],
  rowName: ({ levels, beta }) => `D ${levels} beta ${beta}`,
  draw: drawModelE,
};

export const modelR: Figure = {
  rowKeys: ["method", "nodes", "levels", "beta"],
  rowName({ method, nodes, levels, beta }) {
    if (method === undefined) return `entropy D ${levels}`;
    return `${method} ${nodes} nodes${method === "bpd-r" ? ` D ${levels} beta ${beta}` : ""}`;
  },
  draw: drawModelR,
};
