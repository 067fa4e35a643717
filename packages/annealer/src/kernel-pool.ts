/** A larger memory is left to the garbage collector. */
const KEPT_BYTES = 1 << 24;

/** Compiles a kernel on first use and keeps one instance spare, since a graph can have thousands of components. */
export class KernelPool<Exports extends { memory: WebAssembly.Memory }> {
  private compiled: WebAssembly.Module | undefined;
  private spare: Exports | undefined;

  constructor(private readonly bytes: Uint8Array<ArrayBuffer>) {}

  take(): Exports {
    this.compiled ??= new WebAssembly.Module(this.bytes);
    const taken = this.spare ?? (new WebAssembly.Instance(this.compiled).exports as unknown as Exports);
    this.spare = undefined;
    return taken;
  }

  giveBack(instance: Exports): void {
    if (instance.memory.buffer.byteLength <= KEPT_BYTES) this.spare = instance;
  }
}
