import { createRequire } from "node:module";
import { generate } from "@feedarc/generators";
import { solveSync } from "@feedarc/solver";
import { atMost, type Row, type Suite } from "../suite.js";

const GRAPHS = 50;
const PASSES = 20;

type Arcs = [string, string][];

function dagreCost(arcs: Arcs): number {
  const require = createRequire(import.meta.url);
  const graph = new (require("@dagrejs/dagre").graphlib.Graph)({ multigraph: true });
  for (const [index, [source, target]] of arcs.entries()) graph.setEdge(source, target, {}, String(index));
  return require("@dagrejs/dagre/lib/greedy-fas.js")(graph).length;
}

/** The mean cost, and the mean milliseconds once the first half of the passes has warmed it up. */
function measure(
  graphs: Arcs[],
  costOf: (arcs: Arcs) => number,
  passes: number,
): { cost: number; milliseconds: number } {
  const pass = (): number => graphs.reduce((sum, arcs) => sum + costOf(arcs), 0) / graphs.length;
  const costs = Array.from({ length: passes }, pass);
  const started = performance.now();
  for (let done = 0; done < passes; done++) pass();
  return { cost: costs[0], milliseconds: (performance.now() - started) / passes / graphs.length };
}

const row = (nodes: number, density: number, mostMilliseconds?: number): Row => ({
  name: `${nodes} nodes, ${nodes * density} arcs`,
  run(bench) {
    const graphs = Array.from({ length: GRAPHS }, (_, seed): Arcs => {
      const { sources, targets } = generate({ model: "er", nodes, density, seed });
      return Array.from(sources, (source, arc) => [`n${source}`, `n${targets[arc]}`]);
    });
    const passes = bench.repeats(Math.ceil((100 * PASSES) / nodes));
    const own = measure(graphs, (arcs) => solveSync(arcs).cost, passes);
    const dagre = measure(graphs, dagreCost, passes);
    return {
      cost: own.cost,
      bound: graphs.reduce((sum, arcs) => sum + solveSync(arcs).lowerBound, 0) / GRAPHS,
      ms: mostMilliseconds ? atMost(own.milliseconds, mostMilliseconds) : own.milliseconds,
      dagre: dagre.cost,
      "dagre ms": dagre.milliseconds,
    };
  },
});

export const sync: Suite = {
  description: "`solveSync` beside dagre's greedy pass, warm and from named arcs, as means over 50 random graphs.",
  rows: () => [row(100, 2, 1), row(1000, 2)],
};
