const MIB = 1 << 20;

/** Far above real use. Input past any of them is refused. */
export const LIMITS = {
  nodes: 32_000_000,
  /** Ids that are not plain numbers, of which a Map holds no more. */
  namedNodes: 16_000_000,
  arcs: 100_000_000,
  /** Arcs that statements such as DOT's `{a b} -> {c d}` make, of which a few bytes can ask for very many. */
  multipliedArcs: 4_000_000,
  /** Edge lists and other formats that stream, after decompression. */
  streamBytes: 4096 * MIB,
  /** Formats that are parsed as a whole. */
  documentBytes: 500 * MIB,
  lineBytes: 16 * MIB,
  nesting: 200,
  /** Compressed data may grow by any factor up to `freeExpansionBytes`, and by `expansion` beyond it. */
  freeExpansionBytes: 128 * MIB,
  expansion: 200,
} as const;

export const inMebibytes = (bytes: number): string => `${bytes / MIB} MiB`;
