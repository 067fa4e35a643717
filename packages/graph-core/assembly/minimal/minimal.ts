// The minimality pass. Reference: test/reference/minimal.ts.
import { Bytes, Ints, list, mark, none, records, release } from "../arena";
import { group } from "../grouping";
import { Dag, OFF_SPINE, Place, Rows } from "./dag";
import { Search } from "./search";
import { dropNeededArcs, FRESH } from "./spines";

/** How many scans a search gets at first, and by what factor that grows each time round. Fewer waste most searches. */
const FIRST_PATIENCE = 1500;
const PATIENCE_GROWTH = 4;
/** Spines get another turn after searches of this many scans for each arc of the graph. */
const SCANS_PER_SPINE = 1;

/**
 * Sets up for a graph whose kept arcs point forward in `order`, and shortens the list of candidates by spines.
 * It renumbers `sources` and `targets`.
 */
export function beginMinimal(
  nodeCount: i32,
  arcCount: i32,
  sources: Ints,
  targets: Ints,
  absent: Bytes,
  order: Ints,
  open: Ints,
  openCount: i32,
): Dag {
  const dag = records<Dag>(1)[0];
  dag.nodeCount = nodeCount;
  dag.arcCount = arcCount;
  dag.sources = sources;
  dag.targets = targets;
  dag.absent = absent;
  dag.open = open;
  dag.openCount = openCount;
  dag.order = order;
  dag.spinesRepeat = true;
  const top = mark();
  const ranks = list<i32>(nodeCount);
  for (let rank = 0; rank < nodeCount; rank++) ranks[order[rank]] = rank;
  for (let arc = 0; arc < arcCount; arc++) {
    sources[arc] = ranks[sources[arc]];
    targets[arc] = ranks[targets[arc]];
  }
  release(top);
  dag.places = records<Place>(nodeCount);
  for (let node = 0; node < nodeCount; node++) {
    const place = dag.places[node];
    place.position = order[node] = node;
    place.mark = 0;
    place.worth = FRESH;
    place.exit = place.entry = OFF_SPINE;
  }
  Search.restart();
  dag.successors = Rows.create(nodeCount, arcCount, sources, targets, absent, open, openCount);
  dropNeededArcs(dag, 0);
  return dag;
}

/** Short arcs are the ones that can go back, and they add the paths by which spines then settle the long ones. */
export function sortShortestFirst(dag: Dag): void {
  const top = mark();
  const count = dag.openCount;
  const arcs = list<i32>(count).copy(dag.open, count);
  const spans = list<i32>(count);
  for (let i = 0; i < count; i++) spans[i] = max(0, dag.sources[arcs[i]] - dag.targets[arcs[i]]);
  group(dag.nodeCount, count, spans, arcs, none<u8>(), dag.open);
  release(top);
}

export function openCountOf(dag: Dag): i32 {
  return dag.openCount;
}

/**
 * Decides the open candidates in turn. With `mayPostpone`, one whose search runs long waits for the others: each arc
 * that goes back adds paths, and then spines settle most of the hard ones.
 */
export function finishMinimal(dag: Dag, mayPostpone: bool): void {
  if (dag.openCount === 0) return;
  const open = dag.open;
  dag.predecessors = Rows.create(
    dag.nodeCount,
    dag.arcCount,
    dag.targets,
    dag.sources,
    dag.absent,
    open,
    dag.openCount,
  );
  const postponed = list<i32>(dag.openCount);
  const turnWork = mayPostpone ? SCANS_PER_SPINE * <f64>dag.arcCount : f64.POSITIVE_INFINITY;
  let patience = mayPostpone ? FIRST_PATIENCE : i32.MAX_VALUE;
  // How many at the head of the list have not yet had the present patience.
  let untried = dag.openCount;
  while (dag.openCount > 0) {
    const top = mark();
    const search = Search.create(dag);
    let postponedCount = 0;
    let next = 0;
    for (; next < untried && search.work < turnWork; next++) {
      if (!search.decide(open[next], patience)) postponed[postponedCount++] = open[next];
    }
    release(top);
    open.copy(open.from(next), dag.openCount - next);
    open.from(dag.openCount - next).copy(postponed, postponedCount);
    dag.openCount += postponedCount - next;
    untried -= next;
    if (dag.openCount === 0) return;
    dag.spreadOut();
    untried = dropNeededArcs(dag, untried);
    if (untried > 0) continue;
    untried = dag.openCount;
    patience = <i32>min<i64>(i32.MAX_VALUE, <i64>patience * PATIENCE_GROWTH);
  }
}
