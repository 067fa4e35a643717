// Behind every npm script: installs with the pinned pnpm and builds when something changed, then runs the task.
import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

const root = resolve(import.meta.dirname, "..");
const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const GENERATED = new Set(["node_modules", "dist", ".turbo"]);

/** @type {(command: string, args: string[], options: import("node:child_process").SpawnSyncOptions) => void} */
function runOrExit(command, args, options) {
  const { status, error } = spawnSync(command, args, { stdio: "inherit", ...options });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** @type {(args: string[], output?: 1 | 2, settings?: object) => void} set-up writes to standard error, which keeps results clean */
function pnpm(args, output = 1, settings = {}) {
  const quiet = { TURBO_TELEMETRY_DISABLED: "1", TURBO_NO_UPDATE_NOTIFIER: "1" };
  const env = { ...process.env, FEEDARC_IN_SCRIPT: "1", ...quiet, ...settings };
  const shell = process.platform === "win32";
  runOrExit("npx", ["-y", packageManager, ...args], { cwd: root, env, shell, stdio: ["ignore", output, 2] });
}

/** @type {(path: string) => string[]} */
function fileStates(path) {
  const status = statSync(path);
  if (!status.isDirectory()) return [`${path} ${status.size} ${status.mtimeMs}`];
  return readdirSync(path).flatMap((name) => (GENERATED.has(name) ? [] : fileStates(join(path, name))));
}

/** @type {(step: string, inputs: string[], product: string, action: () => void) => void} */
function whenChanged(step, inputs, product, action) {
  const stamps = join(root, "node_modules/.cache/feedarc");
  const stamp = join(stamps, step);
  const states = inputs.flatMap((input) => fileStates(join(root, input)));
  const state = createHash("sha256").update(states.join("\n")).digest("hex");
  if (existsSync(join(root, product)) && existsSync(stamp) && readFileSync(stamp, "utf8") === state) return;
  action();
  mkdirSync(stamps, { recursive: true });
  writeFileSync(stamp, state);
}

const BUILD = ["turbo", "run", "build", "--concurrency=3", "--output-logs=errors-only"];

/** @type {(...filters: string[]) => void} declaration files are most of a build, and only a tarball needs them */
const buildToRun = (...filters) => pnpm([...BUILD, ...filters], 2, { FEEDARC_SKIP_TYPES: "1" });
const buildToShip = () => pnpm(BUILD, 2, { FEEDARC_SKIP_TYPES: "" });

/** @type {(app: string) => string} builds the app if it is stale, and returns its entry */
function buildApp(app) {
  const cli = `apps/${app}/dist/cli.js`;
  whenChanged(app, ["packages", "apps", "tooling/config", "pnpm-lock.yaml"], cli, () =>
    buildToRun(`--filter=./apps/${app}`),
  );
  return join(root, cli);
}

/** @type {(script: string, args: string[]) => void} */
function runScript(script, args) {
  // The script handles Ctrl-C itself, and this process waits for its answer.
  process.on("SIGINT", () => {});
  runOrExit(process.execPath, [script, ...args], { cwd: process.env.INIT_CWD });
}

/** @type {(app: string, args: string[]) => void} */
const runApp = (app, args) => runScript(buildApp(app), args);

/** @type {Record<string, (args: string[]) => void>} */
const tasks = {
  start: (args) => runApp("batch", args.length > 0 ? args : ["solve", join(root, "examples/shop-modules.csv")]),
  dashboard: (args) => runApp("dashboard", args),
  build: (args) => pnpm(["turbo", "run", "build", "--concurrency=3", ...args]),
  test(args) {
    buildToRun();
    pnpm(["exec", "vitest", "run", ...args]);
  },
  // One program checks each file once, where a check of each package would check all that it imports again.
  typecheck: (args) => pnpm(["exec", "tsc", ...args]),
  lint: (args) => pnpm(["biome", "check", "--error-on-warnings", ...args]),
  "build-apps": () => ["batch", "dashboard"].forEach(buildApp),
  "test:install"(args) {
    buildToShip();
    pnpm(["--filter=@feedarc/ship", "run", "test:install", ...args]);
  },
  "update-api"() {
    buildToRun();
    pnpm(["--filter=@feedarc/ship", "--filter=@feedarc/python", "run", "update-api"]);
    const schema = execFileSync(process.execPath, [join(root, "apps/batch/dist/cli.js"), "batch", "--schema"]);
    writeFileSync(join(root, "docs/jobs.schema.json"), schema);
    pnpm(["biome", "format", "--write", "docs/jobs.schema.json"]);
  },
  tarballs() {
    buildToShip();
    const filters = ["./packages/*", "./apps/*", "!@feedarc/commands", "!@feedarc/cli-kit", "!@feedarc/jobs"];
    pnpm([...filters.map((filter) => `--filter=${filter}`), "pack", "--pack-destination", join(root, "tarballs")], 2);
  },
  paper(args) {
    buildToRun();
    runScript(join(root, "tooling/paper/dist/main.js"), args);
  },
  bench(args) {
    buildToRun();
    runOrExit(process.execPath, [join(root, "tooling/bench/dist/main.js"), ...args], { cwd: process.env.INIT_CWD });
  },
};

whenChanged("install", ["pnpm-lock.yaml"], "node_modules/.pnpm", () => pnpm(["install", "--frozen-lockfile"], 2));
const [task, ...args] = process.argv.slice(2);
tasks[task](args);
