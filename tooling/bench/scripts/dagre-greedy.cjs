// Prints the arcs, by index, that dagre's greedy pass cuts from an edge list of node numbers.
// This is dagre 1: dagre 3 ships as one bundle, which runs the pass only inside a whole layout.
const { readFileSync } = require("node:fs");
const { graphlib } = require("@dagrejs/dagre");
const greedyFas = require("@dagrejs/dagre/lib/greedy-fas.js");

const graph = new graphlib.Graph({ multigraph: true });
for (const [index, line] of readFileSync(process.argv[2], "utf8").split("\n").entries()) {
  if (line) graph.setEdge(...line.split(" "), {}, String(index));
}
console.log(
  greedyFas(graph)
    .map((edge) => edge.name)
    .join(" "),
);
