import { createMemory } from "@feedarc/runtime/kernels";
import bytes, { type Exports } from "../assembly/restricted.wasm";
import { type Kernel, type KernelShape, layoutOf, storageIn } from "./kernel.js";

const PAGE_BYTES = 65_536;

let compiled: Promise<WebAssembly.Module> | undefined;

export const hasSimd = (): boolean => typeof WebAssembly === "object" && WebAssembly.validate(bytes);

export async function simdKernel(shape: KernelShape): Promise<Kernel> {
  const at = layoutOf(shape);
  const memory = createMemory({ initial: Math.ceil(at.bytes / PAGE_BYTES) });
  compiled ??= WebAssembly.compile(bytes);
  const { exports } = await WebAssembly.instantiate(await compiled, { env: { memory } });
  const { configure, gather, scatter } = exports as unknown as Exports;
  configure(shape.levels, at.scratch, at.down, at.up, at.cutFactors, at.probabilities, at.nodeArcs);
  return { ...storageIn(memory.buffer, shape), gather, scatter };
}
