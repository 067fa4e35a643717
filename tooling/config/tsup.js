// Every `src/**/*-worker.ts` is an entry of its own, and all output is flat,
// so `new URL("./x-worker.js", import.meta.url)` holds in a library and in an app's bundle.
import { existsSync, readdirSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { kernelImport, kernelModule } from "./assembly.js";

/** @type {import("esbuild").Plugin} */
const kernels = {
  name: "kernels",
  setup(build) {
    build.onResolve({ filter: kernelImport }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path),
      namespace: "kernel",
    }));
    build.onLoad({ filter: /.*/, namespace: "kernel" }, async ({ path }) => ({ contents: await kernelModule(path) }));
  },
};

/**
 * commander loads child_process, which slows every start, only for commands that are separate programs. We have none.
 * @type {import("esbuild").Plugin}
 */
const leanCommander = {
  name: "lean-commander",
  setup(build) {
    build.onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      /[\\/]commander[\\/]/.test(importer) ? { path: "child_process", namespace: "unused" } : undefined,
    );
    build.onLoad({ filter: /.*/, namespace: "unused" }, () => ({ contents: "module.exports = {};" }));
  },
};

/** @param {string} folder */
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/**
 * @param {string} folder
 * @returns {Record<string, string>}
 */
function workerEntries(folder) {
  const source = join(folder, "src");
  if (!existsSync(source)) return {};
  const files = readdirSync(source, { recursive: true, encoding: "utf8" }).filter((f) => f.endsWith("-worker.ts"));
  return Object.fromEntries(files.map((file) => [basename(file, ".ts"), join(source, file)]));
}

/**
 * @param {string} folder
 * @param {Set<string>} found
 * @returns {Set<string>} the folder and every workspace package that it reaches
 */
function workspaceClosure(folder, found = new Set()) {
  if (found.has(folder)) return found;
  const { dependencies, devDependencies } = manifestOf(folder);
  const names = Object.keys({ ...dependencies, ...(found.size === 0 ? devDependencies : {}) });
  found.add(folder);
  for (const name of names.filter((each) => each.startsWith("@feedarc/"))) {
    workspaceClosure(realpathSync(join(folder, "node_modules", name)), found);
  }
  return found;
}

/** @type {import("tsup").Options} */
const common = {
  format: "esm",
  target: "node20",
  clean: true,
  splitting: true,
  removeNodeProtocol: false,
  silent: true,
  esbuildPlugins: [kernels],
};

/** @returns {import("tsup").Options} */
export function libraryBuild() {
  const manifest = manifestOf(".");
  const sources = Object.values(manifest.exports).flatMap((entry) => entry["@feedarc/source"] ?? []);
  const entry = Object.fromEntries(sources.map((file) => [basename(file, ".ts"), file]));
  return {
    ...common,
    entry: { ...entry, ...workerEntries(".") },
    dts: manifest.private || process.env.FEEDARC_SKIP_TYPES ? false : { entry },
  };
}

/**
 * Bundles the workspace packages, from source, into the app. Its `dependencies` stay outside.
 * @returns {import("tsup").Options}
 */
export function appBuild() {
  const workers = [...workspaceClosure(resolve("."))].map(workerEntries);
  return {
    ...common,
    entry: Object.assign({ cli: "src/cli.ts" }, ...workers),
    esbuildPlugins: [kernels, leanCommander],
    banner: {
      js: 'import { createRequire as __require_ } from "node:module"; const require = __require_(import.meta.url);',
    },
    esbuildOptions(options) {
      options.conditions = ["@feedarc/source"];
    },
  };
}

/**
 * The source of each entry of the workspace packages that an app reaches, as TypeScript's `paths`.
 * @returns {Record<string, string[]>}
 */
function sourcePaths() {
  const entries = [...workspaceClosure(resolve("."))].flatMap((folder) => {
    const { name, exports = {} } = manifestOf(folder);
    return Object.entries(exports).flatMap(([path, { "@feedarc/source": source }]) =>
      source ? [[name + path.slice(1), [join(folder, source)]]] : [],
    );
  });
  return Object.fromEntries(entries);
}

/**
 * An app, and its src/index.ts as a library in dist/lib whose types need no other package. The library is a bundle of
 * its own: as one more entry of the app's, it would split the chunks that every command loads.
 * @returns {import("tsup").Options[]}
 */
export function appWithLibraryBuild() {
  // The two builds run at once, so neither may clean.
  rmSync("dist", { recursive: true, force: true });
  const app = { ...appBuild(), clean: false };
  const entry = { index: "src/index.ts" };
  const published = [...workspaceClosure(resolve("."))].filter((folder) => !manifestOf(folder).private);
  const types = { entry, resolve: [/^@feedarc\//], compilerOptions: { paths: sourcePaths() } };
  const library = {
    ...app,
    entry: Object.assign({ ...entry }, ...published.map(workerEntries)),
    outDir: "dist/lib",
    banner: {},
    dts: process.env.FEEDARC_SKIP_TYPES ? false : types,
  };
  return [app, library];
}
