// A long arc gets a waypoint in each row that it passes, as in Sugiyama, Tagawa & Toda (1981).
// In a busy figure, kept arcs that share a source or a target share their waypoints too.
import type { Figure } from "../figure/figure.js";
import type { LabelBox } from "./boxes.js";
import type { Row } from "./rows.js";

const MIN_LINKS_TO_BUNDLE = 80;

/** A node or a waypoint. */
export interface Stop {
  /** Absent for a waypoint. */
  readonly box?: LabelBox;
  readonly row: number;
  readonly above: Stop[];
  readonly below: Stop[];
  /** Its place in its row. */
  rank: number;
  x: number;
}

export interface Lanes {
  /** The stops of each row, from left to right. */
  rows: Stop[][];
  nodeStops: Stop[];
  /** For each link, its stops from the top down. */
  chains: Stop[][];
}

/** Returns nothing if that takes more than `maxWaypoints`. */
export function lanesOf(figure: Figure, rows: Row[], boxes: LabelBox[], columns: Int32Array, maxWaypoints: number) {
  const lanes: Lanes = { rows: rows.map(() => []), nodeStops: [], chains: [] };
  const addStop = (row: number, x: number, box?: LabelBox): Stop => {
    const stop = { box, row, above: [], below: [], rank: 0, x };
    lanes.rows[row].push(stop);
    return stop;
  };
  rows.forEach(({ nodes }, row) => {
    for (const node of nodes) lanes.nodeStops[node] = addStop(row, columns[node], boxes[node]);
  });
  const leaving = new Int32Array(columns.length);
  const entering = new Int32Array(columns.length);
  for (const { source, target, kind } of figure.links) {
    if (kind !== "kept" || lanes.nodeStops[target].row - lanes.nodeStops[source].row < 2) continue;
    leaving[source]++;
    entering[target]++;
  }
  const waypoints = new Map<string, Stop>();
  for (const [index, { source, target, kind }] of figure.links.entries()) {
    const [top, bottom] = [lanes.nodeStops[source], lanes.nodeStops[target]].sort((a, b) => a.row - b.row);
    const bundled = kind === "kept" && figure.links.length >= MIN_LINKS_TO_BUNDLE;
    const lane = !bundled ? `link ${index}` : leaving[source] > entering[target] ? `from ${source}` : `to ${target}`;
    const chain = [top];
    for (let row = top.row + 1; row < bottom.row; row++) {
      const key = `${lane} ${row}`;
      const stop = waypoints.get(key) ?? addStop(row, (top.x + bottom.x) / 2);
      waypoints.set(key, stop);
      chain.push(stop);
    }
    if (waypoints.size > maxWaypoints) return undefined;
    chain.push(bottom);
    lanes.chains.push(chain);
    for (let i = 1; i < chain.length && top.row < bottom.row; i++) {
      if (chain[i].above.includes(chain[i - 1])) continue;
      chain[i].above.push(chain[i - 1]);
      chain[i - 1].below.push(chain[i]);
    }
  }
  for (const row of lanes.rows) row.sort((a, b) => a.x - b.x);
  return lanes;
}
