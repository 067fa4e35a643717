// The hot loop for the commonest file: two decimal ids on each line. Any other line is left to the general path.
import type { Collector } from "../input/collector.js";
import { DIRECT_IDS } from "../input/node-table.js";
import { type Rows, SPACE, TAB } from "./rows.js";

/** `bytes` ends with a line end. Returns the start of the first line that was not consumed. */
export function readPlainArcs(bytes: Uint8Array, from: number, rows: Rows, collector: Collector): number {
  const { nodes, sources, targets, arcCount } = collector;
  const delimiter = rows.delimiter;
  const other = delimiter === SPACE ? TAB : delimiter;
  const limit = DIRECT_IDS;
  const end = bytes.length;
  const room = sources.length;
  let known = nodes.byValue;
  let arc = arcCount;
  let line = from;
  while (line < end && arc < room) {
    let at = line;
    let source = bytes[at++] - 48;
    if (source >>> 0 > 9) break;
    let byte = bytes[at++];
    while (byte >= 48 && byte <= 57 && source > 0 && source < limit) {
      source = 10 * source + byte - 48;
      byte = bytes[at++];
    }
    if (byte !== delimiter && byte !== other) break;
    let target = bytes[at++] - 48;
    if (target >>> 0 > 9) break;
    byte = bytes[at++];
    while (byte >= 48 && byte <= 57 && target > 0 && target < limit) {
      target = 10 * target + byte - 48;
      byte = bytes[at++];
    }
    if (byte === 13 && at < end) byte = bytes[at++];
    if (byte !== 10 || source >= limit || target >= limit) break;
    if (source < known.length && target < known.length && known[source] !== 0 && known[target] !== 0) {
      sources[arc] = known[source] - 1;
      targets[arc] = known[target] - 1;
    } else {
      sources[arc] = nodes.ofValue(source);
      targets[arc] = nodes.ofValue(target);
      known = nodes.byValue;
    }
    arc++;
    line = at;
  }
  rows.nextLine += arc - arcCount;
  collector.arcCount = arc;
  return line;
}
