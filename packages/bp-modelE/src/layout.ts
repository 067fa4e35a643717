// Where everything sits in the kernel's memory.
import { requireMemory } from "@feedarc/decimation";
import { InputError } from "@feedarc/graph-core";
import type { EngineShape, Tables } from "./engine.js";

const PAGE = 2 ** 16;
const CACHE_LINE = 64;
/** The start of the memory is left to the compiler's own data. */
const RESERVED = PAGE / 4;
const NEVER_COUNTS = -(2 ** 30);
/** The order in which the kernel's `configure` reads the addresses. */
const KERNEL_TABLES = [
  "constants",
  "messages",
  "starts",
  "inbox",
  "outbox",
  "isSource",
  "floors",
  "ratios",
  "logNorms",
  "meanLevels",
] as const;

/** It can be posted to a worker. */
export interface Workspace {
  readonly memory: WebAssembly.Memory;
  readonly shape: EngineShape;
  readonly layout: ReturnType<typeof layOut>;
}

const roundUp = (value: number, unit: number): number => Math.ceil(value / unit) * unit;

function layOut({ levels, single, messageCount, visitCount, slotCount }: EngineShape, threads: number) {
  const rowBytes = roundUp(levels * (single ? 4 : 8), 16);
  const scratchBytes = roundUp(4 * rowBytes, CACHE_LINE) + CACHE_LINE;
  let end = RESERVED;
  const take = (bytes: number): number => {
    const address = end;
    end = roundUp(end + bytes, CACHE_LINE);
    return address;
  };
  return {
    rowBytes,
    scratchBytes,
    addresses: take(4 * KERNEL_TABLES.length),
    scratch: take(threads * scratchBytes),
    // Three rows: ones, each lane's level, and the exponents that a product starts with.
    constants: take(3 * rowBytes),
    starts: take(4 * (visitCount + 1)),
    inbox: take(4 * slotCount),
    outbox: take(4 * slotCount),
    isSource: take(slotCount),
    floors: take(8 * slotCount),
    ratios: take(8 * slotCount),
    logNorms: take(8 * visitCount),
    meanLevels: take(8 * visitCount),
    messages: take(messageCount * rowBytes),
    pages: Math.ceil(end / PAGE),
  };
}

export function createWorkspace(shape: EngineShape, threads: number): Workspace {
  requireMemory(shape.levels, (levels) => layOut({ ...shape, levels }, threads).pages * PAGE);
  const layout = layOut(shape, threads);
  const memory = allocate(layout.pages);
  const { buffer } = memory;
  const Floats = shape.single ? Float32Array : Float64Array;
  const rowLength = layout.rowBytes / Floats.BYTES_PER_ELEMENT;
  new Uint32Array(buffer, layout.addresses).set(KERNEL_TABLES.map((name) => layout[name]));
  new Floats(buffer, layout.messages, shape.messageCount * rowLength).fill(1);
  const constants = new Floats(buffer, layout.constants, 2 * rowLength).fill(1);
  const exponents = new Int32Array(buffer, layout.constants + 2 * layout.rowBytes, layout.rowBytes / 4);
  const lanes = 16 / Floats.BYTES_PER_ELEMENT;
  for (let place = 0; place < rowLength; place++) {
    const level = (place % lanes) * (rowLength / lanes) + Math.floor(place / lanes);
    constants[rowLength + place] = level;
    if (level >= shape.levels) exponents[(place * 4) / lanes] = NEVER_COUNTS;
  }
  return { memory, shape, layout };
}

function allocate(pages: number): WebAssembly.Memory {
  try {
    return new WebAssembly.Memory({ initial: pages, maximum: pages, shared: true });
  } catch (cause) {
    const mebibytes = Math.ceil((pages * PAGE) / 2 ** 20);
    throw new InputError(`The system refused ${mebibytes} MiB for the messages. Free memory or lower --levels.`, {
      cause,
    });
  }
}

export function tablesOf({ memory: { buffer }, shape: { visitCount, slotCount }, layout }: Workspace): Tables {
  return {
    starts: new Int32Array(buffer, layout.starts, visitCount + 1),
    inbox: new Int32Array(buffer, layout.inbox, slotCount),
    outbox: new Int32Array(buffer, layout.outbox, slotCount),
    isSource: new Uint8Array(buffer, layout.isSource, slotCount),
    floors: new Float64Array(buffer, layout.floors, slotCount),
    ratios: new Float64Array(buffer, layout.ratios, slotCount),
    logNorms: new Float64Array(buffer, layout.logNorms, visitCount),
    meanLevels: new Float64Array(buffer, layout.meanLevels, visitCount),
  };
}
