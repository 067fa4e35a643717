// A node whose only incoming arc weighs at least as much as all its outgoing arcs loses nothing by standing right
// after that arc's source, so the two become one node; likewise with the directions swapped. In a chain, this leaves
// the lightest arc.
import { arcsOf } from "../../../src/graph.js";
import { identityOrder } from "../../../src/order.js";
import { type Renumbering, restrict, type Stage } from "./stage.js";

/** The arcs on one side, in or out, of each merged node. */
class Side {
  readonly count: Int32Array;
  /** Exact while `count` is 1, and never too low. */
  readonly weight: Float64Array;
  /** The arcs' numbers, combined by exclusive or: the arc itself while `count` is 1. */
  readonly arc: Int32Array;

  constructor(
    stage: Stage,
    near: Int32Array,
    readonly far: Int32Array,
  ) {
    this.count = new Int32Array(stage.nodeCount);
    this.weight = new Float64Array(stage.nodeCount);
    this.arc = new Int32Array(stage.nodeCount);
    for (let arc = 0; arc < stage.arcCount; arc++) {
      this.count[near[arc]]++;
      this.weight[near[arc]] += stage.weights[arc];
      this.arc[near[arc]] ^= arc;
    }
  }

  /** The host gives up `link` and takes over the node's arcs. */
  takeOver(host: number, node: number, link: number): void {
    if (this.count[host] === 1) this.weight[host] = this.weight[node];
    this.count[host] += this.count[node] - 1;
    this.arc[host] ^= this.arc[node] ^ link;
  }
}

/** With `fair`, an arc that ties with several others together stays, so that either side can still be cut. */
export function mergeNodes(stage: Stage, fair: boolean): Renumbering | undefined {
  const { nodeCount, arcCount, weights, cutPriority } = stage;
  const inward = new Side(stage, stage.targets, stage.sources);
  const outward = new Side(stage, stage.sources, stage.targets);
  const hostOf = identityOrder(nodeCount);
  // Each merged node is a linked list of old nodes.
  const head = identityOrder(nodeCount);
  const tail = identityOrder(nodeCount);
  const next = new Int32Array(nodeCount).fill(-1);
  const stays = new Uint8Array(arcCount).fill(1);

  const find = (start: number): number => {
    let node = start;
    while (hostOf[node] !== node) {
      hostOf[node] = hostOf[hostOf[node]];
      node = hostOf[node];
    }
    return node;
  };
  const tryMerge = (node: number, single: Side, other: Side): boolean => {
    if (single.count[node] !== 1) return false;
    const link = single.arc[node];
    const inChain = other.count[node] === 1;
    const rival = inChain ? weights[other.arc[node]] : other.weight[node];
    if (weights[link] < rival) return false;
    if (weights[link] === rival && (inChain ? cutPriority[link] > cutPriority[other.arc[node]] : fair)) return false;
    const host = find(single.far[link]);
    if (host === node) return false;
    other.takeOver(host, node, link);
    const front = single === inward ? host : node;
    const back = host + node - front;
    next[tail[front]] = head[back];
    head[host] = head[front];
    tail[host] = tail[back];
    hostOf[node] = host;
    stays[link] = 0;
    return true;
  };
  for (let start = 0; start < nodeCount; start++) {
    let node = find(start);
    while (tryMerge(node, inward, outward) || tryMerge(node, outward, inward)) node = find(node);
  }

  const hosts = identityOrder(nodeCount).filter((node) => hostOf[node] === node);
  if (hosts.length === nodeCount) return undefined;
  const newNumber = new Int32Array(nodeCount);
  for (let i = 0; i < hosts.length; i++) newNumber[hosts[i]] = i;
  for (let node = 0; node < nodeCount; node++) newNumber[node] = newNumber[find(node)];
  const heads = hosts.map((host) => head[host]);
  return { stage: restrict(stage, arcsOf(stays), hosts, newNumber), lift: liftThrough(heads, next) };
}

function liftThrough(heads: Int32Array, next: Int32Array): Renumbering["lift"] {
  return (order) => {
    const all = new Int32Array(next.length);
    let length = 0;
    for (let i = 0; i < order.length; i++) {
      for (let node = heads[order[i]]; node >= 0; node = next[node]) all[length++] = node;
    }
    return all;
  };
}
