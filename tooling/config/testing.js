import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

export const repositoryRoot = resolve(import.meta.dirname, "../..");
export const dataFolder = process.env.FEEDARC_DATA ?? resolve(repositoryRoot, "../shared/data");
export const feedarcCli = join(repositoryRoot, "apps/batch/dist/cli.js");

/**
 * For `describe.skipIf(!available(...))`: says what is skipped, and fails instead when CI=true.
 * @param {string} what
 * @param {boolean} present
 * @returns {boolean}
 */
export function available(what, present) {
  if (present) return true;
  if (process.env.CI === "true") throw new Error(`${what} is missing, and CI=true does not allow skipping its tests`);
  console.warn(`Skipped the tests that need ${what}: it is missing.`);
  return false;
}

/** @returns {boolean} */
export const hasData = () => available(`the public graphs (set FEEDARC_DATA)`, existsSync(dataFolder));

/** @type {(command: string, ...args: string[]) => boolean} whether the command runs and exits 0 */
export const hasCommand = (command, ...args) => available(command, spawnSync(command, args).status === 0);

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
