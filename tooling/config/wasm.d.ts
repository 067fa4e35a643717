/** `import bytes from "../assembly/x.wasm"` compiles `../assembly/x.ts` (see assembly.js). */
declare module "*.wasm" {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
