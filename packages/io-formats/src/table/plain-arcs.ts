// The fast path for the commonest files: decimal ids and nothing else. Any other line is left to the general path.
import { withKernel } from "@feedarc/runtime/kernels";
import code from "../../assembly/numbers.wasm";
import type { Collector } from "../input/collector.js";
import { DIRECT_IDS } from "../input/node-table.js";
import { type Rows, SPACE, TAB } from "./rows.js";

/** The kernel sees a window of the bytes, which grows while the lines stay plain. */
const WINDOW = { first: 1 << 9, last: 1 << 16 };
/** Fewer bytes than this take less time than starting the kernel. */
const WORTHWHILE_BYTES = 1 << 11;

/** A `shortcut` for rows of at most `mostFields` ids, the first of which is the source of the others. */
export function plainArcs(rows: Rows, collector: Collector, mostFields: number): Rows["shortcut"] {
  const separators = [rows.delimiter, rows.delimiter === SPACE ? TAB : rows.delimiter];
  return (bytes, from) => {
    if (bytes.length - from < WORTHWHILE_BYTES || (bytes[from] - 0x30) >>> 0 > 9) return from;
    return withKernel(code, (kernel) => {
      const { wasm } = kernel;
      const text = kernel.view(Uint8Array, wasm.take(5 * WINDOW.last + 64, 1), WINDOW.last + 1);
      const pairsAt = text.byteOffset + WINDOW.last + 64;
      let at = from;
      for (let size = WINDOW.first, consumed = 1; consumed > 0; size = Math.min(WINDOW.last, 4 * size)) {
        const window = bytes.subarray(at, at + size);
        text.set(window);
        text[window.length] = 0xff;
        consumed = wasm.readPairs(text.byteOffset, separators[0], separators[1], mostFields, DIRECT_IDS, pairsAt);
        const pairs = kernel.view(Int32Array, pairsAt, 2 * wasm.pairCount.value);
        collector.reserve(pairs.length / 2, consumed);
        addPairs(pairs, collector);
        rows.nextLine += wasm.lineCount.value;
        at += consumed;
      }
      return at;
    });
  };
}

function addPairs(pairs: Int32Array, collector: Collector): void {
  const { nodes, sources, targets } = collector;
  let { arcCount } = collector;
  let known = nodes.byValue;
  for (let word = 0; word < pairs.length; word += 2) {
    const source = pairs[word];
    const target = pairs[word + 1];
    if (source < known.length && target >= 0 && target < known.length && known[source] > 0 && known[target] > 0) {
      sources[arcCount] = known[source] - 1;
      targets[arcCount++] = known[target] - 1;
      continue;
    }
    sources[arcCount] = nodes.ofValue(source);
    if (target >= 0) targets[arcCount++] = nodes.ofValue(target);
    known = nodes.byValue;
  }
  collector.arcCount = arcCount;
}
