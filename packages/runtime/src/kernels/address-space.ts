// Node sets 10 GiB of addresses aside for each WebAssembly memory, however little of it is used, unless it is started
// with `SMALL_MEMORIES`. Under `ulimit -v`, as clusters set it, that is more than there is.
import { InputError } from "../errors.js";

export const SMALL_MEMORIES = "--disable-wasm-trap-handler";
const PAGE_BYTES = 2 ** 16;

const hasSmallMemories = (): boolean =>
  `${globalThis.process?.execArgv} ${globalThis.process?.env.NODE_OPTIONS}`.includes(SMALL_MEMORIES);

/** In bytes. It is looked up only where it can be lived with. */
export function addressLimit(): number {
  if (!hasSmallMemories() || process.platform !== "linux") return Infinity;
  const limits = process.getBuiltinModule?.("node:fs").readFileSync("/proc/self/limits", "utf8") ?? "";
  return Number(/address space +(\d+)/.exec(limits)?.[1] ?? Infinity);
}

/** A shared memory sets its `maximum` aside at once. */
export function createMemory(descriptor: WebAssembly.MemoryDescriptor): WebAssembly.Memory {
  try {
    return new WebAssembly.Memory(descriptor);
  } catch (cause) {
    const mebibytes = Math.ceil((descriptor.initial * PAGE_BYTES) / 2 ** 20);
    const remedy = hasSmallMemories() ? "raise it, or use fewer threads" : `set NODE_OPTIONS=${SMALL_MEMORIES}`;
    throw new InputError(
      `The system refused room for ${mebibytes} MiB of WebAssembly memory. If \`ulimit -v\` shows a limit, ${remedy}.`,
      { cause },
    );
  }
}
