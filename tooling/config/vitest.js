import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { kernelImport, kernelModule } from "./assembly.js";
import { bundleImport, bundleModule } from "./page-script.js";

const workerUrl = /new URL\("\.\/([\w-]+-worker\.js)", import\.meta\.url\)/g;
const conditions = ["@feedarc/source", "node"];

/** Tests run on sources, but a worker thread needs JavaScript: it gets its package's built file. */
const fromSource = {
  name: "feedarc-from-source",
  enforce: "pre",
  /** @type {(path: string, importer: string) => string | undefined} */
  resolveId: (path, importer) =>
    kernelImport.test(path) || bundleImport.test(path) ? `\0${resolve(importer, "..", path)}.js` : undefined,
  /** @type {(id: string) => Promise<string> | undefined} */
  load(id) {
    if (!id.startsWith("\0")) return undefined;
    if (id.endsWith(".wasm.js")) return kernelModule(id.slice(1, -3));
    return id.endsWith(".bundle.js") ? bundleModule(id.slice(1, -3)) : undefined;
  },
  /** @type {(code: string, id: string) => string | undefined} */
  transform(code, id) {
    if (!code.includes("-worker.js")) return undefined;
    const dist = pathToFileURL(`${id.slice(0, id.lastIndexOf("/src/"))}/dist/`);
    return code.replace(workerUrl, (_, file) => `new URL(${JSON.stringify(dist + file)})`);
  },
};

export default {
  plugins: [fromSource],
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: {
    include: ["{src,test}/**/*.test.{ts,tsx}"],
    globalSetup: resolve(import.meta.dirname, "skipped.js"),
    setupFiles: ["seed-properties.js", "enter-package.js"].map((file) => resolve(import.meta.dirname, file)),
    passWithNoTests: true,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
  },
};
