import { InputError } from "@feedarc/graph-core";

/** What one WebAssembly memory can address, less a page. */
const ADDRESS_LIMIT = 2 ** 32 - 2 ** 16;
const USABLE_SHARE = 0.75;

function memoryLimit(): number {
  const { process } = globalThis;
  const installed = process?.getBuiltinModule?.("node:os").totalmem() ?? Number.POSITIVE_INFINITY;
  const allowed = process?.constrainedMemory?.() || installed;
  return Math.min(ADDRESS_LIMIT, USABLE_SHARE * Math.min(installed, allowed));
}

const gibibytes = (bytes: number): string => `${(bytes / 2 ** 30).toFixed(1)} GiB`;

/**
 * Refuses messages that would not fit in memory, and names the most levels that would. Call it before allocating.
 * `bytesFor` must not fall as the levels grow.
 */
export function requireMemory(levels: number, bytesFor: (levels: number) => number, limit = memoryLimit()): void {
  if (bytesFor(levels) <= limit) return;
  let fitting = 1;
  for (let tooMany = levels; tooMany - fitting > 1; ) {
    const middle = Math.floor((fitting + tooMany) / 2);
    if (bytesFor(middle) <= limit) fitting = middle;
    else tooMany = middle;
  }
  const remedy =
    fitting > 1
      ? `At most ${fitting} levels would fit: use --levels ${fitting} or fewer.`
      : "Not even 2 levels would fit: the input is too large for belief propagation.";
  throw new InputError(
    `Messages over ${levels} levels need ${gibibytes(bytesFor(levels))} of memory, and the limit is ${gibibytes(limit)}. ${remedy}`,
  );
}
