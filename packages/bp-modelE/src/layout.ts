// Where everything sits in the kernel's memory.
import { requireMemory } from "@feedarc/decimation";
import { createMemory } from "@feedarc/runtime/kernels";
import type { EngineShape, Tables } from "./engine.js";

const PAGE = 2 ** 16;
const CACHE_LINE = 64;
/** The start of the memory is left to the compiler's own data. */
const RESERVED = PAGE / 4;
const NEVER_COUNTS = -(2 ** 30);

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
  const memory = createMemory({ initial: layout.pages, maximum: layout.pages, shared: true });
  const { buffer } = memory;
  const Floats = shape.single ? Float32Array : Float64Array;
  const rowLength = layout.rowBytes / Floats.BYTES_PER_ELEMENT;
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
