// What the tests could not find. Each test process appends to one file, which is summed up when the run ends.
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** @type {(what: string) => void} */
export function noteMissing(what) {
  if (process.env.FEEDARC_MISSING_LIST) appendFileSync(process.env.FEEDARC_MISSING_LIST, `${what}\n`);
  else console.warn(`Skipped the tests that need ${what}: it is missing.`);
}

/** @type {(list: string) => string} */
export function describeMissing(list) {
  const missing = [...new Set(readFileSync(list, "utf8").split("\n").filter(Boolean))].sort();
  if (missing.length === 0) return "No test was skipped for want of data or tools.";
  return ["Skipped the tests that need these, which are missing:", ...missing.map((what) => `  ${what}`)].join("\n");
}

/**
 * vitest's global set-up. A caller with several runs, such as .ci/run, names the list and sums it up itself.
 * @returns {(() => void) | undefined} the tear-down
 */
export default function listMissing() {
  if (process.env.FEEDARC_MISSING_LIST) return undefined;
  const folder = mkdtempSync(join(tmpdir(), "feedarc-missing-"));
  const list = join(folder, "list.txt");
  writeFileSync(list, "");
  process.env.FEEDARC_MISSING_LIST = list;
  return () => {
    console.log(describeMissing(list));
    rmSync(folder, { recursive: true });
  };
}
