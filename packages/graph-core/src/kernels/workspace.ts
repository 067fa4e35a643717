// The memory that WebAssembly kernels work in. One pass after another reuses it, so a run touches its pages once.
import { InputError } from "../errors.js";

/** What every kernel exports from assembly/arena.ts. */
export interface ArenaExports {
  reset(): void;
  take(count: number, size: number): number;
  exhausted: WebAssembly.Global;
}

type Numbers = Uint8Array | Uint16Array | Int32Array | Float32Array | Float64Array;
type NumbersType<List> = new (buffer: ArrayBufferLike, offset: number, length: number) => List;

/** Threads can share it wherever the platform allows that. */
const SHARED = typeof SharedArrayBuffer === "function";
const MAX_PAGES = 65_536;
/** A larger spare is left to the garbage collector, unless it is needed again first. */
const KEPT_BYTES = 1 << 24;

const modules = /* @__PURE__ */ new WeakMap<Uint8Array, WebAssembly.Module>();
let spare: { deref(): Workspace | undefined } | undefined;

/** Kernels are built for shared memory. One bit of the import, after its name and kind, says so. */
function forPlatform(code: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  if (SHARED) return code;
  const name = Array.from("\x06memory\x02\x03", (character) => character.charCodeAt(0));
  const copy = Uint8Array.from(code);
  copy[code.findIndex((_, at) => name.every((byte, i) => code[at + i] === byte)) + name.length - 1] = 1;
  return copy;
}

export function compiled(code: Uint8Array<ArrayBuffer>): WebAssembly.Module {
  const module = modules.get(code) ?? new WebAssembly.Module(forPlatform(code));
  modules.set(code, module);
  return module;
}

export class Workspace {
  private readonly instances = new Map<Uint8Array, ArenaExports>();

  /** Another thread's memory may be given. */
  constructor(readonly memory = new WebAssembly.Memory({ initial: 16, maximum: MAX_PAGES, shared: SHARED })) {}

  /** A workspace that no one else is using. */
  static take(): Workspace {
    const taken = spare?.deref() ?? new Workspace();
    spare = undefined;
    return taken;
  }

  giveBack(): void {
    const { byteLength } = this.memory.buffer;
    if (byteLength < (spare?.deref()?.memory.buffer.byteLength ?? 0)) return;
    spare = byteLength <= KEPT_BYTES ? { deref: () => this } : new WeakRef(this);
  }

  /** Starts a kernel with all of the memory free. */
  open<Exports extends ArenaExports>(code: Uint8Array<ArrayBuffer>): Kernel<Exports> {
    let instance = this.instances.get(code);
    if (!instance) {
      instance = new WebAssembly.Instance(compiled(code), { env: { memory: this.memory } })
        .exports as unknown as ArenaExports;
      this.instances.set(code, instance);
    }
    instance.reset();
    return new Kernel(instance as Exports, this.memory);
  }
}

/** A kernel's functions, and the way in and out of its memory. A view is good until the kernel next takes room. */
export class Kernel<Exports extends ArenaExports> {
  constructor(
    readonly wasm: Exports,
    private readonly memory: WebAssembly.Memory,
  ) {}

  view<List extends Numbers>(Type: NumbersType<List>, address: number | WebAssembly.Global, length: number): List {
    return new Type(this.memory.buffer, (typeof address === "number" ? address : address.value) >>> 0, length);
  }

  /** Takes room for a copy of the list, and returns its address. */
  copyInts(list: Int32Array): number {
    const address = this.wasm.take(list.length, 4);
    this.view(Int32Array, address, list.length).set(list);
    return address;
  }

  /** Takes room for a set of `length` items, and returns its address. */
  copyMask(mask: Uint8Array, length: number): number {
    const address = this.wasm.take(length, 1);
    this.view(Uint8Array, address, length).fill(0, mask.length).set(mask.subarray(0, length));
    return address;
  }

  /** Takes room for a graph's weights, which are all 1 if it has none, and returns their address. */
  copyWeights(weights: Float64Array | undefined, arcCount: number): number {
    const length = weights?.length ?? arcCount;
    const address = this.wasm.take(length, 8);
    if (weights) this.view(Float64Array, address, length).set(weights);
    else this.view(Float64Array, address, length).fill(1);
    return address;
  }

  /** Does the work, and words a lack of memory for the user. */
  guarded<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (!this.wasm.exhausted.value) throw error;
      throw new InputError("The graph is too large: one pass over it needs more than the 4 GiB that it can have.");
    }
  }
}

/** Runs a kernel in a spare workspace. Nothing that `work` returns may be a view. */
export function withKernel<Exports extends ArenaExports, Result>(
  code: Uint8Array<ArrayBuffer>,
  work: (kernel: Kernel<Exports>) => Result,
): Result {
  const workspace = Workspace.take();
  const kernel = workspace.open<Exports>(code);
  const result = kernel.guarded(() => work(kernel));
  workspace.giveBack();
  return result;
}
