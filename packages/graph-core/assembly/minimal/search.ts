// Puts one arc back unless it closes a cycle, by the ordered two-way search of Haeupler, Kavitha, Mathew, Sen and
// Tarjan (2012): one side walks up the order from the arc's target, the other down from its source, until they meet
// or pass each other. They also meet if the target's side gets onto the latest spine no later than the other gets off.
import { Ints, list, Records, records } from "../arena";
import { Heap } from "../heap";
import { scramble } from "../random";
import { Dag, Place, Rows } from "./dag";

/** Positions closer than this share of their size cannot be told apart safely. */
const FINEST_GAP: f64 = 1.0 / <f64>((<u64>1) << 49);

/** One direction of the search. It sees positions times `sign`, so that both directions walk upward. */
@unmanaged
class Side {
  sign: f64;
  /** The nearest neighbour that lay too far to be worth a place in the frontier. */
  nearestSkipped: f64;
  kept: Rows;
  frontier: Heap;
  expanded: Ints;
  expandedCount: i32;
  scanned: i32;
  mark: i32;
  /** The lowest `exit` or `entry` among the nodes that this side has seen. */
  toSpine: i32;

  static create(nodeCount: i32, kept: Rows, sign: f64): Side {
    const side = records<Side>(1)[0];
    side.sign = sign;
    side.kept = kept;
    side.frontier = Heap.create(nodeCount);
    side.expanded = list<i32>(nodeCount);
    return side;
  }

  /** The nearest node that is reached but not expanded, times `sign`. */
  @inline
  get next(): f64 {
    const least = this.frontier.leastKey;
    return select(least, this.nearestSkipped, least < this.nearestSkipped);
  }

  /** By this the sides take turns, so that a hub waits while the other side is cheap. */
  @inline
  get scannedAfterStep(): i32 {
    const row = this.kept.rows[this.frontier.items[0]];
    return this.scanned + row.end - row.start;
  }

  @inline
  labelOf(place: Place): usize {
    return changetype<usize>(place) + select(offsetof<Place>("exit"), offsetof<Place>("entry"), this.sign > 0);
  }

  /** Through the arc that goes back, nodes that the other side has found gain this side's way to the spine. */
  teach(places: Records<Place>, nodes: Ints, count: i32): void {
    for (let i = 0; i < count; i++) {
      const label = this.labelOf(places[nodes[i]]);
      store<i32>(label, min(load<i32>(label), this.toSpine));
    }
  }

  start(places: Records<Place>, node: i32, mark: i32): void {
    this.mark = places[node].mark = mark;
    this.frontier.size = this.expandedCount = this.scanned = 0;
    this.nearestSkipped = f64.POSITIVE_INFINITY;
    this.toSpine = load<i32>(this.labelOf(places[node]));
    this.frontier.push(node, this.sign * places[node].position);
  }

  /** Expands the nearest node, and returns whether that met the other side, which has come as far as `limit`. */
  step(places: Records<Place>, limit: f64): bool {
    const mark = this.mark;
    const sign = this.sign;
    const frontier = this.frontier;
    const neighbours = this.kept.neighbours;
    const node = frontier.pop();
    const row = this.kept.rows[node];
    let skipped = this.nearestSkipped;
    let toSpine = this.toSpine;
    this.expanded[this.expandedCount++] = node;
    this.scanned += 1 + row.end - row.start;
    for (let slot = row.start, end = row.end; slot < end; slot++) {
      const place = places[neighbours[slot]];
      if (place.mark === -mark) return true;
      toSpine = min(toSpine, load<i32>(this.labelOf(place)));
      const position = sign * place.position;
      if (position > limit) skipped = select(position, skipped, position < skipped);
      else if (place.mark !== mark) {
        place.mark = mark;
        frontier.push(neighbours[slot], position);
      }
    }
    this.nearestSkipped = skipped;
    this.toSpine = toSpine;
    return false;
  }
}

let searchCount = 0;

@unmanaged
export class Search {
  /** Arcs scanned so far. */
  work: f64;
  dag: Dag;
  forward: Side;
  backward: Side;

  static create(dag: Dag): Search {
    const search = records<Search>(1)[0];
    search.work = 0;
    search.dag = dag;
    search.forward = Side.create(dag.nodeCount, dag.successors, 1);
    search.backward = Side.create(dag.nodeCount, dag.predecessors, -1);
    return search;
  }

  /** For a graph whose marks are all 0. */
  static restart(): void {
    searchCount = 0;
  }

  /** Keeps the arc or finds that it is needed. Returns false if that would take more than `patience` scans. */
  decide(arc: i32, patience: i32): bool {
    const dag = this.dag;
    const places = dag.places;
    const forward = this.forward;
    const backward = this.backward;
    const source = dag.sources[arc];
    const target = dag.targets[arc];
    if (source === target || !dag.absent[arc]) return true;
    while (places[source].position >= places[target].position) {
      forward.start(places, target, ++searchCount);
      backward.start(places, source, -searchCount);
      let met = forward.toSpine + backward.toSpine <= 0;
      while (!met && forward.next <= -backward.next && forward.scanned + backward.scanned <= patience) {
        if (forward.scannedAfterStep <= backward.scannedAfterStep) met = forward.step(places, -backward.next);
        else met = backward.step(places, -forward.next);
        met = met || forward.toSpine + backward.toSpine <= 0;
      }
      this.work += forward.scanned + backward.scanned;
      if (met || forward.next <= -backward.next) return met;
      if (!this.swapSides()) {
        dag.spreadOut();
        continue;
      }
      forward.teach(places, backward.expanded, backward.expandedCount);
      forward.teach(places, backward.frontier.items, backward.frontier.size);
      backward.teach(places, forward.expanded, forward.expandedCount);
      backward.teach(places, forward.frontier.items, forward.frontier.size);
    }
    dag.absent[arc] = 0;
    dag.successors.keep(source, target);
    dag.predecessors.keep(target, source);
    return true;
  }

  /** Moves what the two sides expanded to where they passed, the source's side first. False if there is no room. */
  private swapSides(): bool {
    const places = this.dag.places;
    const ahead = this.forward.expanded;
    const behind = this.backward.expanded;
    const aheadCount = this.forward.expandedCount;
    const behindCount = this.backward.expandedCount;
    let high = this.forward.next;
    let moving = 0;
    while (moving < behindCount && places[behind[moving]].position >= high) moving++;
    let low = moving < behindCount ? places[behind[moving]].position : -this.backward.next;
    if (aheadCount > 0) low = max(low, places[ahead[aheadCount - 1]].position);
    const count = moving + aheadCount;
    if (high === f64.POSITIVE_INFINITY) high = low + count;
    if (low === f64.NEGATIVE_INFINITY) low = high - count;
    const gap = (high - low) / (count + 1);
    if (gap <= max<f64>(1, max(abs(low), abs(high))) * FINEST_GAP) return false;
    // A random offset keeps positions from coinciding.
    const first = low + gap * (0.5 + <f64>scramble(searchCount) / 4294967296.0);
    for (let i = 0; i < count; i++)
      places[i < moving ? behind[moving - 1 - i] : ahead[i - moving]].position = first + gap * i;
    return true;
  }
}
