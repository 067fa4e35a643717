// Regular and balanced regular graphs: Zhao & Zhou (2016), Appendices F and B.
import { InputError, outgoing, type Random } from "@feedarc/graph-core";
import { arcCountOf, type GenerateOptions } from "./options.js";
import { type Arcs, halfArcsOf, mendClashes, type Recipe, reverseArc } from "./wiring.js";

/** Every node has twice `density` arcs, each pointing either way. */
export function regular(options: GenerateOptions): Recipe {
  const { nodes, density = 0 } = options;
  arcCountOf(options);
  const degree = 2 * density;
  if (!Number.isInteger(degree)) {
    throw new InputError(
      `Each node of an rr graph has twice the density in arcs: use a multiple of 0.5, not ${density}.`,
    );
  }
  if ((nodes * degree) % 2 === 1) {
    throw new InputError(`${nodes} nodes of degree ${degree} leave one half-arc over. Use an even number of nodes.`);
  }
  return {
    halfArcs: (random) => pairedHalfEdges(nodes, degree, random),
    arcs(random) {
      const arcs = regularEdges(nodes, degree, random);
      for (let arc = 0; arc < arcs.sources.length; arc++) if (random.below(2)) reverseArc(arcs, arc);
      return arcs;
    },
  };
}

/** Every node has `density` arcs in and as many out. */
export function balancedRegular(options: GenerateOptions): Recipe {
  const { nodes, density = 0 } = options;
  arcCountOf(options);
  if (!Number.isInteger(density)) {
    throw new InputError(
      `The density of a brr graph is each node's in- and out-degree: use a whole number, not ${density}.`,
    );
  }
  const halfArcs = (random: Random) => {
    const sources = halfArcsOf(new Int32Array(nodes).fill(density));
    return { sources, targets: random.shuffle(sources.slice()) };
  };
  return {
    halfArcs,
    arcs: (random) =>
      4 * density >= nodes
        ? orientEvenly(nodes, regularEdges(nodes, 2 * density, random), random)
        : firstMended(nodes, () => halfArcs(random), random, false),
  };
}

function pairedHalfEdges(nodes: number, degree: number, random: Random): Arcs {
  const ends = random.shuffle(halfArcsOf(new Int32Array(nodes).fill(degree)));
  return { sources: ends.slice(0, ends.length / 2), targets: ends.slice(ends.length / 2) };
}

/** Mending nearly always succeeds at once while at most half of all pairs are joined. */
function firstMended(nodes: number, draw: () => Arcs, random: Random, undirected: boolean): Arcs {
  for (;;) {
    const arcs = draw();
    if (mendClashes(nodes, arcs, random, undirected).clashes.length === 0) return arcs;
  }
}

/** An undirected regular graph. A dense one is the complement of a sparse one. */
function regularEdges(nodes: number, degree: number, random: Random): Arcs {
  const sparseDegree = Math.min(degree, nodes - 1 - degree);
  const sparse = firstMended(nodes, () => pairedHalfEdges(nodes, sparseDegree, random), random, true);
  if (sparseDegree === degree) return sparse;
  const joined = new Uint8Array(nodes * nodes);
  sparse.sources.forEach((source, arc) => {
    joined[source * nodes + sparse.targets[arc]] = joined[sparse.targets[arc] * nodes + source] = 1;
  });
  const sources = new Int32Array((nodes * degree) / 2);
  const targets = new Int32Array(sources.length);
  for (let low = 0, arc = 0; low < nodes; low++) {
    for (let high = low + 1; high < nodes; high++) {
      if (joined[low * nodes + high]) continue;
      sources[arc] = low;
      targets[arc++] = high;
    }
  }
  return { sources, targets };
}

/** Directs edges along random closed walks, so that each node, whose degree is even, has as many in as out. */
function orientEvenly(nodeCount: number, edges: Arcs, random: Random): Arcs {
  const edgeCount = edges.sources.length;
  const ends = new Int32Array(2 * edgeCount);
  ends.set(edges.sources);
  ends.set(edges.targets, edgeCount);
  const { starts, arcs: halves } = outgoing({ nodeCount, arcCount: ends.length, sources: ends, targets: ends });
  for (let node = 0; node < nodeCount; node++) random.shuffle(halves.subarray(starts[node], starts[node + 1]));
  const nextSlot = starts.slice();
  const walked = new Uint8Array(edgeCount);
  for (const start of random.shuffle(Array.from({ length: nodeCount }, (_, node) => node))) {
    for (let node = start; nextSlot[node] < starts[node + 1]; ) {
      const edge = halves[nextSlot[node]++] % edgeCount;
      if (walked[edge]) continue;
      walked[edge] = 1;
      if (edges.sources[edge] !== node) reverseArc(edges, edge);
      node = edges.targets[edge];
    }
  }
  return edges;
}
