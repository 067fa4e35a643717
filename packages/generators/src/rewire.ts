// Shuffles that keep each node's degrees, by a Markov chain of swaps: Rao, Jana & Bandyopadhyay (1996), Milo et al. (2002).
// Every move is as likely as its undoing, and a refused move counts as a step, so the chain visits all graphs evenly.
import { type Digraph, pairArcs, Random } from "@feedarc/graph-core";
import { checkSeed } from "./options.js";
import { PairSet } from "./pair-set.js";

export interface RewireOptions {
  seed?: number;
  /** Also keep each node's number of opposite pairs. */
  reciprocity?: boolean;
}

/** Moves for each link of a sparse graph. A dense one, which refuses most of them, gets up to `MOST_EXTRA` times as many. */
const MOVES_PER_LINK = 20;
const MOST_EXTRA = 10;
const FEWEST_MOVES = 2000;
/** One move in this many turns a triangle round, and one is a series of swaps. The rest are single swaps. */
const KINDS_OF_MOVE = 8;
const LONGEST_SERIES = 8;

/**
 * A link is what moves as one: an arc with its repeats and, with `reciprocity`, with the arcs opposite to it.
 * Only links of one kind, with as many arcs each way, exchange ends. So degrees stay, counted with repeats or without.
 */
class Links {
  readonly from: Int32Array;
  readonly to: Int32Array;
  /** By arc: twice its link, plus one if it runs against it. Self-loops have -1. */
  readonly ofArc: Int32Array;
  private readonly kindOf: Int32Array;
  private readonly kinds: { links: number[]; isOneWay: boolean; isSymmetric: boolean }[] = [];
  private readonly pairs: PairSet;
  /** The one-way links by their sources, which no move changes. */
  private readonly leaving: number[][];
  /** The links that the present move has changed, each with its former ends. */
  private readonly changed = new Int32Array(6 * LONGEST_SERIES);
  private changedLength = 0;

  constructor(
    graph: Digraph,
    reciprocity: boolean,
    private readonly random: Random,
  ) {
    const { nodeCount, arcCount, sources, targets } = graph;
    const { first, opposite } = pairArcs(graph);
    const copies = new Int32Array(arcCount);
    for (let arc = 0; arc < arcCount; arc++) copies[first[arc]]++;
    const copiesAgainst = (arc: number): number => (reciprocity && opposite[arc] >= 0 ? copies[opposite[arc]] : 0);
    const leads = (arc: number): boolean =>
      copies[arc] > copiesAgainst(arc) || (copies[arc] === copiesAgainst(arc) && arc < opposite[arc]);
    const leaders = first.filter((leader, arc) => leader === arc && sources[arc] !== targets[arc] && leads(arc));

    this.from = leaders.map((arc) => sources[arc]);
    this.to = leaders.map((arc) => targets[arc]);
    this.ofArc = new Int32Array(arcCount).fill(-1);
    this.kindOf = new Int32Array(leaders.length);
    this.pairs = new PairSet(nodeCount, 2 * leaders.length, !reciprocity);
    this.leaving = new Array(nodeCount);
    const kindNumbers = new Map<number, number>();
    for (const [link, arc] of leaders.entries()) {
      const against = copiesAgainst(arc);
      const key = copies[arc] + against * (arcCount + 1);
      if (!kindNumbers.has(key)) {
        kindNumbers.set(key, this.kinds.length);
        this.kinds.push({ links: [], isOneWay: against === 0, isSymmetric: against === copies[arc] });
      }
      this.kindOf[link] = kindNumbers.get(key) as number;
      this.kinds[this.kindOf[link]].links.push(link);
      this.pairs.add(sources[arc], targets[arc]);
      this.ofArc[arc] = 2 * link;
      if (against > 0) this.ofArc[opposite[arc]] = 2 * link + 1;
      else if (this.leaving[sources[arc]]) this.leaving[sources[arc]].push(link);
      else this.leaving[sources[arc]] = [link];
    }
    for (let arc = 0; arc < arcCount; arc++) this.ofArc[arc] = this.ofArc[first[arc]];
  }

  move(): void {
    const { random } = this;
    const kind = random.below(KINDS_OF_MOVE);
    this.changedLength = 0;
    if (kind === 0) this.turnTriangle();
    else this.swap();
    // A series may pass through repeats and self-loops, and so reaches graphs that single swaps cannot.
    for (let swaps = 1; kind === 1 && swaps < LONGEST_SERIES && (swaps < 2 || random.below(2)); swaps++) this.swap();
    this.keepIfValid();
  }

  /** a -> b and c -> d become a -> d and c -> b. */
  private swap(): void {
    const { random, from, to } = this;
    const one = random.below(from.length);
    const { links, isSymmetric } = this.kinds[this.kindOf[one]];
    const other = links[random.below(links.length)];
    this.remember(one);
    this.remember(other);
    const [ends, otherEnds] = [isSymmetric && random.below(2) ? from : to, isSymmetric && random.below(2) ? from : to];
    const end = ends[one];
    ends[one] = otherEnds[other];
    otherEnds[other] = end;
  }

  /** a -> b -> c -> a becomes a -> c -> b -> a, which no swap of two of its arcs can do. */
  private turnTriangle(): void {
    const { random, from, to, kindOf, leaving } = this;
    const one = random.below(from.length);
    const onward = leaving[to[one]];
    if (!onward || !this.kinds[kindOf[one]].isOneWay) return;
    const two = onward[random.below(onward.length)];
    if (kindOf[two] !== kindOf[one] || !this.pairs.has(to[two], from[one])) return;
    const three = leaving[to[two]]?.find((link) => to[link] === from[one]);
    if (three === undefined || kindOf[three] !== kindOf[one]) return;
    for (const link of [one, two, three]) this.remember(link);
    [to[one], to[two], to[three]] = [from[three], from[one], from[two]];
  }

  private remember(link: number): void {
    const { changed } = this;
    for (let place = 0; place < this.changedLength; place += 3) if (changed[place] === link) return;
    changed[this.changedLength++] = link;
    changed[this.changedLength++] = this.from[link];
    changed[this.changedLength++] = this.to[link];
  }

  /** Undoes the move if it made a self-loop, or joined two nodes that another link joins. */
  private keepIfValid(): void {
    const { changed, changedLength, pairs, from, to } = this;
    for (let place = 0; place < changedLength; place += 3) pairs.delete(changed[place + 1], changed[place + 2]);
    let added = 0;
    while (added < changedLength && pairs.add(from[changed[added]], to[changed[added]])) added += 3;
    if (added === changedLength) return;
    for (let place = 0; place < added; place += 3) pairs.delete(from[changed[place]], to[changed[place]]);
    for (let place = 0; place < changedLength; place += 3) {
      from[changed[place]] = changed[place + 1];
      to[changed[place]] = changed[place + 2];
      pairs.add(changed[place + 1], changed[place + 2]);
    }
  }
}

/** The share of all pairs that a typical link's ends have joined, which is about how often a swap's new link is refused. */
function crowding({ from, to }: Links, nodeCount: number): number {
  const [out, into] = [new Int32Array(nodeCount), new Int32Array(nodeCount)];
  for (const node of from) out[node]++;
  for (const node of to) into[node]++;
  return (
    from.reduce((sum, node, link) => sum + Math.min(1, (out[node] * into[to[link]]) / from.length), 0) / from.length
  );
}

/** `rewire`, which pauses after some moves and yields their number. */
export function* rewireInSteps<G extends Digraph>(
  graph: G,
  { seed, reciprocity }: RewireOptions,
): Generator<number, G> {
  checkSeed(seed);
  const links = new Links(graph, reciprocity === true, new Random(seed));
  const { from, to, ofArc } = links;
  const extra = Math.min(MOST_EXTRA, (1 - crowding(links, graph.nodeCount)) ** -2);
  const moves = from.length > 1 ? Math.max(FEWEST_MOVES, MOVES_PER_LINK * extra * from.length) : 0;
  for (let done = 0; done < moves; done += FEWEST_MOVES) {
    for (let move = 0; move < FEWEST_MOVES; move++) links.move();
    yield FEWEST_MOVES;
  }
  const endsOf = (old: Int32Array, along: Int32Array, against: Int32Array): Int32Array =>
    old.map((node, arc) => (ofArc[arc] < 0 ? node : (ofArc[arc] & 1 ? against : along)[ofArc[arc] >> 1]));
  return { ...graph, sources: endsOf(graph.sources, from, to), targets: endsOf(graph.targets, to, from) };
}

/**
 * A random graph in which each node has as many arcs in and out as in this one. Self-loops stay, repeats move together,
 * and no more of either are made. Arcs keep their places and weights, and those with no opposite keep their sources.
 */
export function rewire<G extends Digraph>(graph: G, options: RewireOptions = {}): G {
  const steps = rewireInSteps(graph, options);
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
}
