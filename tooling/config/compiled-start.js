// Builds dist/solve.cjs and commands.cjs, each one script with all that it can need, and V8's compiled form of what they run first.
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
    entry: { solve: "src/solve-alone.ts", commands: "src/commands-alone.ts" },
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
  for (const file of ["dist/solve.cjs", "dist/commands.cjs"]) writeFileSync(file, inAscii(readFileSync(file, "utf8")));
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
  const others = {
    "games.csv": "home,away,home_score,away_score\na,b,2,1\nb,c,1,0\nc,a,3,0\n",
    "tsconfig.json": "{}",
    "a.ts": 'import { b } from "./b";\nexport const a = (): number => b + 1;\nexport class A {}\n',
    "b.ts": 'import { a, type A } from "./a";\nexport const b: number | A = a();\n',
  };
  const at = (name) => join(folder, name);
  const outputs = [["--json"], ["-o", at("result.json")], []];
  const runs = [
    ...Object.keys(samples).map((name, index) => ["solve", at(name), "--effort", "fast", "--quiet", ...outputs[index]]),
    ["--help"],
    ["rank", at("games.csv"), "--quiet"],
    ["check", folder, "--fail-on", "unread", "--quiet"],
  ];
  try {
    for (const [name, text] of Object.entries({ ...samples, ...others })) writeFileSync(at(name), text);
    // Without the other script there is nothing to warm, and `check` may not run.
    for (const args of process.features.require_module ? runs : runs.filter(([command]) => command === "solve")) {
      execFileSync(process.execPath, ["dist/cli.js", ...args], {
        env: { FEEDARC_WRITE_CACHE: "1" },
        stdio: ["ignore", "ignore", "inherit"],
      });
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
