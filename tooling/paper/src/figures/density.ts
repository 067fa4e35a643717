// The feedback fraction against density on four ensembles.
import { formatNumber } from "@feedarc/commands";
import { formatMean, type Group, groupBy, groupsOf } from "@feedarc/jobs";
import { chartPanels } from "@feedarc/viz-layout";
import { type Figure, markdownTable } from "../figure.js";

const ENSEMBLES = { er: "Erdős–Rényi", rr: "Regular", sfs: "Scale-free, static", sfc: "Scale-free, configurational" };
const CURVES = {
  degree: "DH",
  "bpd-e": "BPD",
  "anneal-classic": "the paper's annealer",
  anneal: "anneal",
  theory: "theory",
};
/** The only point of this figure that the paper gives in numbers. */
const PUBLISHED: Record<string, string> = { "er 5": "BPD 0.1445, annealer 0.1409" };

const parameter = ({ settings }: Group, name: string) => settings[name] ?? settings[`generate.${name}`];

function placesOf(groups: Group[]) {
  return groupBy(groups, (group) => [parameter(group, "density"), parameter(group, "gammaOut")])
    .map((members) => {
      const sample = members.find(({ command }) => command === "solve") ?? members[0];
      const { nodes, arcs } = sample.figures;
      const values = Object.keys(CURVES).map((curve) => {
        const figures = members.find(({ settings }) => (settings.method ?? "theory") === curve)?.figures;
        return figures?.fraction ?? figures?.rho;
      });
      const settled = members.every(({ figures }) => (figures.converged?.mean ?? 1) === 1);
      const size = nodes && `${sample.members.length} × ${nodes.mean}`;
      return {
        density: nodes ? arcs.mean / nodes.mean : Number(parameter(sample, "density")),
        gammaOut: parameter(members[0], "gammaOut"),
        size,
        values,
        settled,
      };
    })
    .sort((a, b) => a.density - b.density);
}

const draw: Figure["draw"] = (rows) => {
  const groups = groupsOf(rows);
  const panels = Object.entries(ENSEMBLES).map(([model, title]) => ({
    model,
    title,
    places: placesOf(groups.filter(({ settings }) => settings.graph === model)),
  }));
  const lines = panels.flatMap(({ model, places }) =>
    places.map((place) => [
      place.gammaOut ? `${model}, γ out ${place.gammaOut}` : model,
      formatNumber(place.density, 3),
      place.size,
      ...place.values.map(formatMean),
      place.settled ? "yes" : "no",
      PUBLISHED[`${model} ${place.density}`],
    ]),
  );
  const charts = panels.map(({ title, places }) => ({
    title,
    x: { label: "Arcs per node" },
    y: { label: "Feedback fraction", min: 0 },
    series: Object.values(CURVES).map((name, i) => ({
      name,
      points: places.map(({ density: x, values }) => ({ x, y: values[i]?.mean ?? Number.NaN, error: values[i]?.std })),
    })),
  }));
  const header = [
    "ensemble",
    "density",
    "graphs × nodes",
    ...Object.values(CURVES),
    "theory converged",
    "paper, 40 × 10,000",
  ];
  return {
    markdown: markdownTable("Feedback fraction against density", header, lines),
    plots: { "density.svg": chartPanels(charts) },
  };
};

export const density: Figure = {
  rowKeys: ["graph", "density", "gammaOut"],
  rowName: ({ graph, density, gammaOut }) => `${graph} ${density ?? gammaOut}`,
  draw,
};
