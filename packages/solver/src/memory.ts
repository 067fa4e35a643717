// Refuses a graph that the machine cannot hold before the search begins, rather than dying in the middle of it.
import { type Digraph, InputError } from "@feedarc/graph-core";
import { formatNumber } from "@feedarc/graph-core/internal-text";

/** What a solve adds to the graph at its peak, in bytes, from runs on random graphs. */
const BYTES = { perArc: 45, perWeight: 8, perNode: 110 };
/** A smaller need is not worth asking the system about. */
const NEGLIGIBLE_BYTES = 1e8;

const gigabytes = (bytes: number): string => `${formatNumber(bytes / 1e9, 2)} GB`;

export function checkMemory({ nodeCount, arcCount, weights }: Digraph, available = (): number => Infinity): void {
  const needed = arcCount * (BYTES.perArc + (weights ? BYTES.perWeight : 0)) + nodeCount * BYTES.perNode;
  if (needed < NEGLIGIBLE_BYTES || needed <= available()) return;
  const fitting = Number(((arcCount * available()) / needed).toPrecision(2));
  throw new InputError(
    `Solving ${formatNumber(arcCount)} arcs needs about ${gigabytes(needed)} more memory, and ${gigabytes(available())} is free. ` +
      `About ${formatNumber(fitting)} arcs would fit. Free some memory, use a larger machine, or choose fewer arcs.`,
  );
}
