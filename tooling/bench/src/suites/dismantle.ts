import type { DismantleResult } from "@feedarc/dismantling";
import type { Bench } from "../bench.js";
import { arcsAt, largestComponent, readNamed, recordsOf } from "../nodes/graphs.js";
import { arcsNeeded, RIVALS } from "../nodes/rivals.js";
import { readProblem } from "../problem.js";
import { atMost, below, type Figures, type Row, type Suite } from "../suite.js";

const SECONDS = 10;
const SHARES = [0.01, 0.1, 0.5];

/** The scores of a plain method: remove a feedback vertex set, and put back whichever node leaves the least. */
const GREEDY_SCORES: Record<string, number> = {
  reef: 0.0656,
  celegans: 0.0802,
  rhesus: 0.2139,
  trade: 0.2934,
  blogs: 0.0461,
};

const ARC_GRAPHS = {
  regulatory: "paper/egfr.csv",
  "food web": "paper/baywet.paj",
  neural: "paper/celegansneural.gml",
  circuit: "paper/s838_st.txt",
  "Wiki-Vote": "paper/Wiki-Vote.txt",
  "p2p-Gnutella31": "paper/p2p-Gnutella31.txt",
  "er-10000-5": "random/er-10000-5.txt",
};

const run = <Target>(bench: Bench, path: string, ...flags: string[]): DismantleResult & { remove: Target } =>
  JSON.parse(bench.feedarc(["dismantle", path, ...flags, ...bench.timeLimit(SECONDS), "--json"]).stdout);

/** The score comes from one component search after each removal. */
function byNodes(bench: Bench, path: string, published: number, greedy?: number): Figures {
  const network = readNamed(path);
  const result = run<"nodes">(bench, path, "--remove", "nodes");
  const order = result.removed.map(({ id }) => network.numberOf.get(id) as number);
  const curve = result.curve.map(
    (_, step) => largestComponent(network, arcsAt(network, new Set(order.slice(0, step)))).length,
  );
  if (curve.join() !== result.curve.join() || curve.at(-1) !== 1) throw new Error("the curve is not that of the order");
  const { nodeCount } = network;
  const score = (curve.reduce((sum, size) => sum + size) + nodeCount - curve.length) / nodeCount ** 2;
  if (Math.abs(score - result.score) > 1e-9) throw new Error(`the score is ${score}, not ${result.score}`);
  return {
    score: below(score, published),
    "against greedy": greedy ? atMost(score, greedy) : "",
    removed: order.length,
  };
}

function byArcs(bench: Bench, path: string): Figures {
  const network = readProblem(path);
  const largest = largestComponent(network, new Set()).length;
  const sizes = SHARES.map((share) => Math.max(1, Math.floor(share * largest)));
  const betweenness = arcsNeeded(network, RIVALS.betweenness, sizes);
  const degree = arcsNeeded(network, RIVALS.degree, sizes);
  const loops = network.sources.filter((source, arc) => source === network.targets[arc]).length;
  const figures: Figures = {};
  for (const [place, size] of sizes.entries()) {
    const cut = new Set(run<"arcs">(bench, path, "--max-size", String(size)).removed.map(({ index }) => index));
    const left = largestComponent(network, cut).length;
    if (left > size) throw new Error(`a component of ${left} nodes is left, above ${size}`);
    const name = `${100 * SHARES[place]}%`;
    // At size 1 feedarc removes the self-loops too, and the rivals do not.
    figures[name] = below(cut.size - (size === 1 ? loops : 0), Math.min(betweenness[place], degree[place]));
    figures[`${name} betweenness / degree`] = `${betweenness[place]} / ${degree[place]}`;
  }
  return figures;
}

export const dismantle: Suite = {
  description:
    "`dismantle` for 10 s. By nodes: the score, below the published one. By arcs: fewer than repeated removal by " +
    "betweenness and by degree, at 1%, 10% and 50% of the largest component.",
  rows: (): Row[] => [
    ...recordsOf("dismantle").map(({ file, name, value }) => ({
      name: `nodes of ${name}`,
      run: (bench: Bench) => byNodes(bench, bench.data(file), value, GREEDY_SCORES[name]),
    })),
    ...Object.entries(ARC_GRAPHS).map(([name, file]) => ({
      name: `arcs of ${name}`,
      run: (bench: Bench) => byArcs(bench, bench.data(file)),
    })),
  ],
};
