import { readFileSync } from "node:fs";
import { libraryBuild } from "@feedarc/config/tsup";
import type { Options } from "tsup";

const library: Options = libraryBuild();

/** HiGHS names Node's modules in a branch that a browser never takes, and a user's bundler would stop at them. */
const forBrowsers: Options = {
  entry: ["src/highs-browser.ts"],
  outDir: "dist/browser",
  format: "esm",
  platform: "browser",
  noExternal: [/^highs/],
  loader: { ".wasm": "binary" },
  // Otherwise a bundler would look for the file that `new URL("highs.wasm", import.meta.url)` names.
  define: { "import.meta.url": "self.location.href" },
  silent: true,
  removeNodeProtocol: false,
  banner: { js: `/*! Includes highs-js, a build of HiGHS.\n${readFileSync("node_modules/highs/LICENSE", "utf8")}*/` },
  esbuildPlugins: [
    {
      name: "no-node",
      setup(build) {
        build.onResolve({ filter: /^node:/ }, ({ path }) => ({
          path: path.slice("node:".length),
          namespace: "absent",
        }));
        build.onLoad({ filter: /.*/, namespace: "absent" }, () => ({ contents: "module.exports = {};" }));
      },
    },
  ],
};

export default [
  { ...library, entry: { ...library.entry, highs: "src/highs.ts" }, external: ["#highs"], clean: ["!browser/**"] },
  forBrowsers,
];
