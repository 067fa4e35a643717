// Builds dist/solve.cjs, one script with all that `feedarc solve` can need, and V8's compiled form of what it runs first.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { planted } from "./shapes.js";

/** @type {(app: import("tsup").Options) => Promise<void>} */
export async function buildCompiledStart(app) {
  const { build } = await import("tsup");
  await build({
    ...app,
    config: false,
    entry: { solve: "src/solve-alone.ts" },
    format: "cjs",
    splitting: false,
    minify: true,
    // Node's `performance` loads a dozen modules when it is first touched, and only its clock is needed.
    banner: { js: "(function (require, __scriptUrl) { const performance = { now: () => 1000 * process.uptime() };" },
    footer: { js: "})" },
    define: { "import.meta.url": "__scriptUrl" },
    esbuildOptions(options) {
      options.conditions = ["@feedarc/source"];
      // A script that was compiled ahead cannot import.
      options.supported = { "dynamic-import": false };
    },
  });
  writeFileSync("dist/solve.cjs", inAscii(readFileSync("dist/solve.cjs", "utf8")));
  warmCache();
}

/**
 * One character beyond ASCII makes the whole script several times slower to read. esbuild leaves those of patterns.
 * @type {(script: string) => string}
 */
const inAscii = (script) =>
  script.replace(/\\[ -~]|\\?([\u0080-\uffff])/g, (whole, unit) =>
    unit ? `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}` : whole,
  );

/** Each run adds the functions that it has called. */
function warmCache() {
  const folder = mkdtempSync(join(tmpdir(), "feedarc-build-"));
  const { arcs } = planted({ nodes: 1500, cycles: 1000, extraArcs: 2000, longest: 6 });
  const samples = {
    "numbers.txt": `# a list\n${arcs.map(([source, target]) => `${source} ${target}\n`).join("")}`,
    "lists.al": arcs.map(([source, target]) => `${source}\t${target}\t${source + 1}\n`).join(""),
    "names.csv": "source,target,weight\na,b,1\nb,c,2\nc,a,3\nc,d,1\nd,a,1\n",
  };
  const outputs = [["--json"], ["-o", join(folder, "result.json")], []];
  try {
    for (const [index, [name, text]] of Object.entries(samples).entries()) {
      writeFileSync(join(folder, name), text);
      const args = ["dist/cli.js", "solve", join(folder, name), "--effort", "fast", "--quiet", ...outputs[index]];
      execFileSync(process.execPath, args, {
        env: { FEEDARC_WRITE_CACHE: "1" },
        stdio: ["ignore", "ignore", "inherit"],
      });
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
