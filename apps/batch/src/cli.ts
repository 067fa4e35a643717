#!/usr/bin/env node
// Compiling JavaScript takes longer than a fast solve, so `solve` starts from a script that the build has compiled.
// Every other command, and a run that wants readable stack traces, loads the same code as modules.
import { createRequire } from "node:module";

// Importing Node's modules, unlike requiring them, loads all that they might need.
const load = createRequire(import.meta.url);
const { existsSync, readFileSync, writeFileSync }: typeof import("node:fs") = load("node:fs");

// A static import would add a file to every start.
const LIMITS = "/proc/self/limits";
const isLimited = existsSync(LIMITS) && /address space +\d/.test(readFileSync(LIMITS, "utf8"));
if (!isLimited || !(await import("@feedarc/runtime/restart")).restartIfAddressesAreLimited()) {
  if (process.argv[2] === "solve" && !process.env.FEEDARC_DEBUG) runCompiled(new URL("./solve.cjs", import.meta.url));
  else await (await import("./all-commands.js")).runAnyCommand();
}

/** V8 ignores a cache from another version of Node, and compiles the script as usual. */
function runCompiled(url: URL): void {
  const { Script }: typeof import("node:vm") = load("node:vm");
  const cache = new URL("./solve.cache", url);
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const script = new Script(readFileSync(url, "latin1"), { filename: url.href, cachedData });
  // The build sets this, and solves a few graphs.
  if (process.env.FEEDARC_WRITE_CACHE) process.on("exit", () => writeFileSync(cache, script.createCachedData()));
  script.runInThisContext()(load, url.href);
}
