// Every cycle loses an arc, so if the amounts through each arc fit its weight, every answer costs at least their total.
import { type Certificate, type Graph, InputError, identityOrder, sortByKey } from "@feedarc/graph-core";
import type { PackedCycle } from "./options.js";
import { type PooledArcs, poolArcs } from "./pooled.js";
import { BOUND_TOLERANCE, gridOf, roundBound } from "./rounding.js";

export interface CertificateCheck {
  valid: boolean;
  /** What the cycles prove; 0 if the certificate is not valid. */
  bound: number;
  problem?: string;
}

interface ArcCycle {
  arcs: number[];
  amount: number;
}

/**
 * Names the nodes of a packing, and adds the graph's self-loops and opposite pairs in place of any that are listed.
 * The other cycles must fit the weights that those leave, as the ones from `packCycles` and `proveOptimal` do.
 */
export function buildCertificate(graph: Graph, cycles: readonly PackedCycle[]): Certificate {
  const pooledArcs = poolArcs(graph);
  const named = pooledArcs.shortCycles
    .concat(cycles.filter(({ nodes, amount }) => nodes.length > 2 && amount > 0))
    .map(({ nodes, amount }) => ({ nodes: nodes.map((node) => graph.ids[node]), amount }));
  return { kind: "cycle-packing", bound: provenBound(graph, pooledArcs, named), cycles: named };
}

/** Checks a certificate by arithmetic alone. It may be any value, such as parsed JSON from someone else. */
export function checkCertificate(graph: Graph, certificate: unknown): CertificateCheck {
  try {
    const { kind, bound: claim, cycles } = (certificate ?? {}) as Partial<Certificate>;
    if (kind !== "cycle-packing" || !Array.isArray(cycles) || !isAmount(claim)) {
      throw new InputError('A certificate has the kind "cycle-packing", a bound of 0 or more, and a list of cycles.');
    }
    const bound = provenBound(graph, poolArcs(graph), cycles);
    if (claim > bound) throw new InputError(`The certificate claims a bound of ${claim}, but proves only ${bound}.`);
    return { valid: true, bound };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { valid: false, bound: 0, problem: error.message };
  }
}

const isAmount = (value: unknown): value is number => Number.isFinite(value) && (value as number) >= 0;
const arcName = (source: string, target: string): string => `${JSON.stringify(source)} -> ${JSON.stringify(target)}`;

function provenBound(graph: Graph, { pooled, remaining }: PooledArcs, listed: Certificate["cycles"]): number {
  const cycles = resolveCycles(graph, listed);
  loadsOn(graph.arcCount, cycles).forEach((load, arc) => {
    if (load <= pooled[arc] * (1 + BOUND_TOLERANCE)) return;
    const name = arcName(graph.ids[graph.sources[arc]], graph.ids[graph.targets[arc]]);
    throw new InputError(`The certificate's cycles put ${load} on the arc ${name}, which weighs ${pooled[arc]}.`);
  });

  // A self-loop or an opposite pair at its full amount is paid in any order; the rest is rounded on what they leave.
  const weights = pooled.slice();
  const parts: number[] = [];
  const others = cycles.filter(({ arcs, amount }) => {
    const paid = arcs.length <= 2 && arcs.some((arc) => remaining[arc] === 0 && weights[arc] === amount);
    if (!paid) return true;
    for (const arc of arcs) weights[arc] = remaining[arc];
    parts.push(amount);
    return false;
  });
  const loads = loadsOn(graph.arcCount, others);
  for (const group of groupsOf(graph.arcCount, others)) {
    let value = 0;
    const groupWeights = new Set<number>();
    for (const { arcs, amount } of group) {
      // An overload within the tolerance is forgiven, but not counted.
      value += amount * arcs.reduce((share, arc) => Math.min(share, weights[arc] / loads[arc] || 0), 1);
      for (const arc of arcs) groupWeights.add(weights[arc]);
    }
    parts.push(roundBound(value, gridOf([...groupWeights]), group.length));
  }

  const total = parts.reduce((sum, part) => sum + part, 0);
  const grid = gridOf(graph.weights);
  if (grid.step > 0 && grid.error === 0) return total;
  return roundBound(total, grid, parts.length + graph.arcCount);
}

/** The cycles of positive amount, each step as the first arc that makes it. */
function resolveCycles(graph: Graph, listed: Certificate["cycles"]): ArcCycle[] {
  const nodeOfId = new Map(graph.ids.map((id, node) => [id, node]));
  const findArc = arcFinder(graph);
  return Array.from(listed, (cycle, index) => {
    const { nodes, amount } = cycle ?? {};
    const name = `Cycle ${index} of the certificate`;
    if (!Array.isArray(nodes) || nodes.length === 0 || !isAmount(amount)) {
      throw new InputError(`${name} needs a list of nodes and a finite amount of 0 or more.`);
    }
    const arcs = Array.from(nodes, (id, step) => {
      const next = nodes[(step + 1) % nodes.length];
      const arc = findArc(nodeOfId.get(id) ?? -1, nodeOfId.get(next) ?? -1);
      if (arc < 0) throw new InputError(`${name} uses the arc ${arcName(id, next)}, which is not in the graph.`);
      return arc;
    });
    return { arcs, amount };
  }).filter(({ amount }) => amount > 0);
}

function arcFinder({ nodeCount, arcCount, sources, targets }: Graph): (source: number, target: number) => number {
  const sorted = sortByKey(sortByKey(identityOrder(arcCount), targets, nodeCount), sources, nodeCount);
  return (source, target) => {
    let low = 0;
    for (let high = arcCount; low < high; ) {
      const middle = (low + high) >>> 1;
      if ((sources[sorted[middle]] - source || targets[sorted[middle]] - target) < 0) low = middle + 1;
      else high = middle;
    }
    return low < arcCount && sources[sorted[low]] === source && targets[sorted[low]] === target ? sorted[low] : -1;
  };
}

function loadsOn(arcCount: number, cycles: ArcCycle[]): Float64Array {
  const loads = new Float64Array(arcCount);
  for (const { arcs, amount } of cycles) for (const arc of arcs) loads[arc] += amount;
  return loads;
}

/** Splits the cycles so that no two groups share an arc. Each group's arcs then pay for it alone. */
function groupsOf(arcCount: number, cycles: ArcCycle[]): Iterable<ArcCycle[]> {
  const parents = identityOrder(arcCount);
  const rootOf = (arc: number): number => {
    let root = arc;
    for (; parents[root] !== root; root = parents[root]) parents[root] = parents[parents[root]];
    return root;
  };
  for (const { arcs } of cycles) for (const arc of arcs) parents[rootOf(arc)] = rootOf(arcs[0]);
  const groups = new Map<number, ArcCycle[]>();
  for (const cycle of cycles) {
    const root = rootOf(cycle.arcs[0]);
    if (!groups.get(root)?.push(cycle)) groups.set(root, [cycle]);
  }
  return groups.values();
}
