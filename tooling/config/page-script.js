// `import script from "./x.bundle"` gives x.ts with all that it imports, as the text of one script for a browser.
import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

export const bundleImport = /^\.\.?\/.*\.bundle$/;

/** @type {(inputs: string[]) => string} a comment with the licences of the packages that these files belong to */
function licencesOf(inputs) {
  const folders = new Set(inputs.flatMap((file) => /^.*node_modules[\\/][^\\/]+/.exec(resolve(file)) ?? []));
  const texts = [...folders].sort().map((folder) => readFileSync(join(folder, "LICENSE"), "utf8").trim());
  const names = [...folders].sort().map((folder) => folder.slice(dirname(folder).length + 1));
  return `/*! This script includes ${names.join(", ")}.\n\n${[...new Set(texts)].join("\n\n")}\n*/\n`;
}

/**
 * @param {string} bundlePath
 * @returns {Promise<string>} the text of a module whose default export is the script
 */
export async function bundleModule(bundlePath) {
  const { build } = await import("esbuild");
  const { outputFiles, metafile } = await build({
    entryPoints: [bundlePath.replace(/\.bundle$/, ".ts")],
    conditions: ["@feedarc/source"],
    bundle: true,
    minify: true,
    format: "iife",
    target: "es2022",
    metafile: true,
    write: false,
  });
  const used = Object.entries(Object.values(metafile.outputs)[0].inputs).filter(([, input]) => input.bytesInOutput > 0);
  return `export default ${JSON.stringify(licencesOf(used.map(([file]) => file)) + outputFiles[0].text)};`;
}
