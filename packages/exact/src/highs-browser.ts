// What `#highs` is in a browser: HiGHS with its binary inlined, so that a bundler needs no set-up. See tsup.config.ts.
import load, { type Highs, type InitOptions } from "highs";
// @ts-expect-error: the build loads this file as bytes
import bytes from "highs/runtime";

export async function startHighs(): Promise<Highs> {
  const compiled = await WebAssembly.compile(bytes);
  return new Promise((resolve, reject) => {
    // The loader declares a `wasmBinary` option but never reads it, so this uses Emscripten's own hook.
    const instantiateWasm = (imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): void =>
      void WebAssembly.instantiate(compiled, imports).then(done, reject);
    load({ instantiateWasm } as InitOptions).then(resolve, reject);
  });
}
