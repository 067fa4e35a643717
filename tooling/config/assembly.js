// Turns an import of `assembly/x.wasm` into the compiled bytes of the AssemblyScript file `assembly/x.ts`.
// Compiler options come from the asconfig.json beside it.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const cacheFolder = fileURLToPath(new URL("./node_modules/.cache/assembly/", import.meta.url));

export const kernelImport = /\/assembly\/[\w-]+\.wasm$/;

/**
 * @param {string} wasmPath
 * @returns {Promise<string>} the text of a module whose default export is the bytes
 */
export async function kernelModule(wasmPath) {
  const folder = dirname(wasmPath);
  const hash = createHash("sha256").update(basename(wasmPath));
  for (const file of readdirSync(folder).sort()) hash.update(readFileSync(join(folder, file)));
  const cached = join(cacheFolder, `${hash.digest("hex")}.wasm`);
  if (!existsSync(cached)) {
    mkdirSync(cacheFolder, { recursive: true });
    const { main } = await import("assemblyscript/asc");
    const draft = `${cached}.${process.pid}.${Math.random()}.wasm`;
    const source = wasmPath.replace(/\.wasm$/, ".ts");
    const { error, stderr } = await main([source, "--config", join(folder, "asconfig.json"), "--outFile", draft]);
    if (error) throw new Error(`Could not compile ${source}\n${stderr}`);
    renameSync(draft, cached);
  }
  const base64 = readFileSync(cached).toString("base64");
  return `export default /* @__PURE__ */ Uint8Array.from(/* @__PURE__ */ atob("${base64}"), (c) => c.charCodeAt(0));`;
}
