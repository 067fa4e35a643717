// Table 1 and the rank plots of Zhao & Zhou (2016).
import type { ImportanceResult } from "@feedarc/analysis";
import { formatNumber } from "@feedarc/commands";
import { formatMean, graphName } from "@feedarc/jobs";
import { chartPanels, type LineChart } from "@feedarc/viz-layout";
import { type Figure, type Finished, markdownTable } from "../figure.js";

/** `table` holds the paper's nodes, simple arcs, cost, the replicas' mean and deviation, and R. */
const PUBLISHED = [
  { name: "Regulatory", file: "egfr.csv", table: [61, 108, 7, 5.4, 1.6, -1], runs: "7" },
  { name: "Food web", file: "baywet.paj", table: [128, 2044, 6, 601, 9, 63], runs: "6" },
  { name: "Neural", file: "celegansneural.gml", table: [297, 1951, 70, 405, 10, 34], runs: "70.0 ± 0.4" },
  { name: "Circuit", file: "s838_st.txt", table: [512, 819, 32, 24.9, 3.9, -1.8], runs: "32 ± 1" },
  { name: "Wiki-Vote", file: "Wiki-Vote.txt", table: [7115, 97835, 3040, 32185, 74, 392], runs: "3,038 ± 2" },
  { name: "P2P-share", file: "p2p-Gnutella31.txt", table: [62586, 147892, 2269, 13820, 67, 172], runs: "2,266 ± 6" },
];

const rowOf = (rows: Finished[], file: string, command: string) =>
  rows.find(({ task }) => task.command === command && graphName(task) === file);

const drawTableOne: Figure["draw"] = (rows) => {
  const lines = PUBLISHED.map(({ name, file, table }) => {
    const [solved, sampled] = ["solve", "scarcity"].map((command) => rowOf(rows, file, command));
    const { nodes, arcs, cost, randomMean, randomStd, scarcity } = sampled?.figures ?? {};
    const ours = [nodes, arcs, solved?.figures.cost, randomMean, randomStd, scarcity];
    const pairs = ours.map(
      (value, i) => `${typeof value === "number" ? formatNumber(value, 3) : "none"} (${formatNumber(table[i])})`,
    );
    return [
      name,
      ...pairs,
      sampled && `${sampled.task.options.replicas} (96), ${sampled.task.options.effort} effort`,
      cost,
    ];
  });
  const header = [
    "network",
    "nodes",
    "simple arcs",
    "feedback arcs",
    "replicas' mean",
    "deviation",
    "R",
    "replicas",
    "cost behind R",
  ];
  return { markdown: markdownTable("Table 1, with the paper's figures in brackets", header, lines), plots: {} };
};

const drawRanks: Figure["draw"] = (rows) => {
  const charts: LineChart[] = [];
  const lines = PUBLISHED.map(({ name, file, runs }) => {
    const row = rowOf(rows, file, "importance");
    const result = row?.result() as ImportanceResult | undefined;
    if (result?.by !== "runs") return [name];
    const points = result.arcs.filter((arc) => arc.probability > 0).map((arc, i) => ({ x: i + 1, y: arc.probability }));
    const axes = {
      x: { label: "Rank of the arc", min: 0 },
      y: { label: "Probability of being feedback", min: 0, max: 1.04 },
    };
    charts.push({ title: name, series: [{ points }], ...axes });
    const cost = formatMean({ mean: result.costs.mean, std: result.costs.std ?? undefined });
    return [
      name,
      `${result.runs}, ${row?.task.options.effort} effort`,
      cost,
      runs,
      points.filter(({ y }) => y === 1).length,
      points.length,
    ];
  });
  const header = ["network", "runs", "cost", "paper, 200 runs", "arcs always feedback", "arcs ever feedback"];
  return { markdown: markdownTable("Rank plots", header, lines), plots: { "ranks.svg": chartPanels(charts) } };
};

const byNetwork: Omit<Figure, "draw"> = {
  needsNetworks: true,
  rowKeys: ["graph"],
  rowName: ({ graph }) => PUBLISHED.find(({ file }) => file === graph)?.name ?? String(graph),
};

export const tableOne: Figure = { ...byNetwork, draw: drawTableOne };
export const ranks: Figure = { ...byNetwork, draw: drawRanks };
