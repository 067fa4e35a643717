// Every cycle loses an arc, so if the amounts through each arc fit its weight, every answer costs at least their total.
import { type Certificate, type Digraph, type Graph, InputError, identityOrder } from "@feedarc/graph-core";
import { hasWholeWeights, sortByKey } from "@feedarc/graph-core/internal";
import type { FlatCycles } from "./flat-cycles.js";
import type { PackedCycle } from "./options.js";
import { poolArcs } from "./pooled.js";
import { arcName, provenBound } from "./proven-bound.js";

/** Covers the margins that `roundBound` leaves for weights that stand for decimals. */
const ROUNDING_FLOOR = 1e-12;

export interface CertificateCheck {
  valid: boolean;
  /** What the cycles prove; 0 if the certificate is not valid. */
  bound: number;
  problem?: string;
}

/**
 * Names the nodes of a packing, and adds the graph's self-loops and opposite pairs in place of any that are listed.
 * The other cycles must fit the weights that those leave, as the ones from `packCycles` and `proveOptimal` do.
 */
export function buildCertificate(graph: Graph, cycles: readonly PackedCycle[]): Certificate {
  const pooledArcs = poolArcs(graph);
  const packed = pooledArcs.shortCycles.concat(cycles.filter(({ nodes, amount }) => nodes.length > 2 && amount > 0));
  const nameOf = (node: number): string => graph.ids[node];
  const bound = provenBound(
    graph,
    pooledArcs,
    resolveCycles(graph, packed, (node) => node, nameOf),
  );
  return {
    kind: "cycle-packing",
    bound,
    cycles: packed.map(({ nodes, amount }) => ({ nodes: nodes.map(nameOf), amount })),
  };
}

/** Checks a certificate by arithmetic alone. It may be any value, such as parsed JSON from someone else. */
export function checkCertificate(graph: Graph, certificate: unknown): CertificateCheck {
  try {
    const { kind, bound: claim, cycles } = (certificate ?? {}) as Partial<Certificate>;
    if (kind !== "cycle-packing" || !Array.isArray(cycles) || !isAmount(claim)) {
      throw new InputError('A certificate has the kind "cycle-packing", a bound of 0 or more, and a list of cycles.');
    }
    const nodeOfId = new Map<string, number>();
    graph.ids.forEach((id, node) => void nodeOfId.set(id, node));
    const resolved = resolveCycles(
      graph,
      cycles,
      (id) => nodeOfId.get(id) ?? -1,
      (id) => id,
    );
    const bound = provenBound(graph, poolArcs(graph), resolved);
    if (claim > bound * (1 + roundingShare(graph, resolved))) {
      throw new InputError(`The certificate claims a bound of ${claim}, but proves only ${bound}.`);
    }
    return { valid: true, bound };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { valid: false, bound: 0, problem: error.message };
  }
}

/**
 * The share by which two correct computations of a bound may differ, when they add in another order or leave another
 * margin for rounding. With whole weights the bound is exact.
 */
const roundingShare = (graph: Graph, { count }: FlatCycles): number =>
  hasWholeWeights(graph) ? 0 : ROUNDING_FLOOR + 4 * (count + graph.arcCount) * Number.EPSILON;

const isAmount = (value: unknown): value is number => Number.isFinite(value) && (value as number) >= 0;

/** The cycles of positive amount, each step as the first arc that makes it. */
function resolveCycles<Node>(
  graph: Graph,
  listed: readonly { nodes: Node[]; amount: number }[],
  numberOf: (node: Node) => number,
  nameOf: (node: Node) => string,
): FlatCycles {
  const findArc = arcFinder(graph);
  const size = listed.reduce((sum, cycle) => sum + (Array.isArray(cycle?.nodes) ? cycle.nodes.length : 0), 0);
  const starts = new Int32Array(listed.length + 1);
  const arcs = new Int32Array(size);
  const amounts = new Float64Array(listed.length);
  let count = 0;
  for (let index = 0; index < listed.length; index++) {
    const { nodes, amount } = listed[index] ?? {};
    if (!Array.isArray(nodes) || nodes.length === 0 || !isAmount(amount)) {
      throw new InputError(`Cycle ${index} of the certificate needs a list of nodes and a finite amount of 0 or more.`);
    }
    for (let step = 0, source = numberOf(nodes[0]); step < nodes.length; step++) {
      const next = nodes[(step + 1) % nodes.length];
      const target = numberOf(next);
      const arc = findArc(source, target);
      if (arc < 0) {
        const name = arcName(nameOf(nodes[step]), nameOf(next));
        throw new InputError(`Cycle ${index} of the certificate uses the arc ${name}, which is not in the graph.`);
      }
      arcs[starts[count] + step] = arc;
      source = target;
    }
    if (amount === 0) continue;
    amounts[count] = amount;
    starts[count + 1] = starts[count] + nodes.length;
    count++;
  }
  return { count, starts, arcs, amounts };
}

function arcFinder({ nodeCount, arcCount, sources, targets }: Digraph): (source: number, target: number) => number {
  const sorted = sortByKey(sortByKey(identityOrder(arcCount), targets, nodeCount), sources, nodeCount);
  const ends = sorted.map((arc) => targets[arc]);
  const starts = new Int32Array(nodeCount + 1);
  for (let arc = 0; arc < arcCount; arc++) starts[sources[arc] + 1]++;
  for (let node = 0; node < nodeCount; node++) starts[node + 1] += starts[node];
  return (source, target) => {
    if (!(source >= 0 && source < nodeCount)) return -1;
    let low = starts[source];
    for (let high = starts[source + 1]; low < high; ) {
      const middle = (low + high) >>> 1;
      if (ends[middle] < target) low = middle + 1;
      else high = middle;
    }
    return low < starts[source + 1] && ends[low] === target ? sorted[low] : -1;
  };
}
