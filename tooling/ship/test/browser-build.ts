import type { Plugin } from "esbuild";

/** HiGHS imports Node's modules in a branch that a browser never takes. Any other import of one fails the build. */
export const builtinsOfHighs: Plugin = {
  name: "builtins-of-highs",
  setup(build) {
    build.onResolve({ filter: /^node:/ }, ({ importer }) =>
      /node_modules[\\/]highs[\\/]/.test(importer) ? { external: true } : undefined,
    );
  },
};
