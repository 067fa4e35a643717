import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { noteMissing } from "./skipped.js";

export const repositoryRoot = resolve(import.meta.dirname, "../..");
export const dataFolder = process.env.FEEDARC_DATA || resolve(repositoryRoot, "../shared/data");
export const feedarcCli = join(repositoryRoot, "apps/batch/dist/cli.js");

/**
 * For `describe.skipIf(!available(...))`: notes a missing tool for the end of the run.
 * .ci/run sets FEEDARC_REQUIRE_TOOLS once it has installed them all, and a missing one is then a failure.
 * @param {string} what
 * @param {boolean} present
 * @returns {boolean}
 */
export function available(what, present) {
  if (present) return true;
  if (process.env.FEEDARC_REQUIRE_TOOLS) throw new Error(`${what} is missing. Add its Debian package to .ci/run.`);
  noteMissing(what);
  return false;
}

/** @returns {boolean} whether the public graphs are there. A FEEDARC_DATA that names no folder is a failure. */
export function hasData() {
  if (existsSync(dataFolder)) return true;
  if (process.env.FEEDARC_DATA) throw new Error(`FEEDARC_DATA names ${dataFolder}, which does not exist.`);
  noteMissing("the public graphs (set FEEDARC_DATA to their folder; see docs/benchmarks.md)");
  return false;
}

/** @type {(command: string, ...args: string[]) => boolean} whether the command runs and exits 0 */
export const hasCommand = (command, ...args) =>
  available(`\`${[command, ...args].join(" ")}\``, spawnSync(command, args).status === 0);

/** @type {(afterAll: (cleanUp: () => void) => void) => string} a new folder, removed by the given vitest hook */
export function scratchFolder(afterAll) {
  const folder = mkdtempSync(join(tmpdir(), "feedarc-test-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/**
 * Runs the built `feedarc`.
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 * @returns {import("node:child_process").SpawnSyncReturns<string>}
 */
export function feedarc(args, options) {
  return spawnSync(process.execPath, [feedarcCli, ...args], { maxBuffer: 1 << 30, ...options, encoding: "utf8" });
}
