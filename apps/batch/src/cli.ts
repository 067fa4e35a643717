#!/usr/bin/env node
// Compiling JavaScript takes longer than a small command, so commands start from scripts that the build has compiled.
// A batch, and a run that wants readable stack traces, loads the same code as modules.
import { createRequire } from "node:module";

// Importing Node's modules, unlike requiring them, loads all that they might need.
const load = createRequire(import.meta.url);
const { existsSync, readFileSync, writeFileSync }: typeof import("node:fs") = load("node:fs");

// A static import would add a file to every start.
const LIMITS = "/proc/self/limits";
const isLimited = existsSync(LIMITS) && /address space +\d/.test(readFileSync(LIMITS, "utf8"));
if (!isLimited || !(await import("@feedarc/runtime/restart")).restartIfAddressesAreLimited()) {
  const script = process.env.FEEDARC_DEBUG ? undefined : scriptFor(process.argv[2]);
  if (script) runCompiled(script);
  else await (await import("./all-commands.js")).runAnyCommand();
}

/** `solve` has a smaller script of its own. The other needs a Node that can require an ES module. */
function scriptFor(command: string): string | undefined {
  if (command === "solve") return "solve";
  const canRequire = (process.features as { require_module?: boolean }).require_module;
  return canRequire && !["batch", "merge", "worker"].includes(command) ? "commands" : undefined;
}

/** V8 ignores a cache from another version of Node, and compiles the script as usual. */
function runCompiled(name: string): void {
  const { Script }: typeof import("node:vm") = load("node:vm");
  const [url, cache] = ["cjs", "cache"].map((extension) => new URL(`./${name}.${extension}`, import.meta.url));
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const script = new Script(readFileSync(url, "latin1"), { filename: url.href, cachedData });
  // The build sets this, and runs a few commands.
  if (process.env.FEEDARC_WRITE_CACHE) process.on("exit", () => writeFileSync(cache, script.createCachedData()));
  script.runInThisContext()(load, url.href);
}
