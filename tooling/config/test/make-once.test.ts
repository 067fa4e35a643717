import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { makeOnce } from "../make-once.js";
import { scratchFolder } from "../testing.js";

const folder = scratchFolder(afterAll);
const write = (draft: string) => writeFile(draft, "made");

test("builds that ask at once make a file once", async () => {
  const file = join(folder, "shared.wasm");
  const make = vi.fn(write);
  await Promise.all([1, 2, 3].map(() => makeOnce(file, make)));
  expect(make).toHaveBeenCalledOnce();
  expect(readFileSync(file, "utf8")).toBe("made");
});

test("a build that failed or was killed holds up no other", async () => {
  const file = join(folder, "retried.wasm");
  await expect(makeOnce(file, () => Promise.reject(new Error("no")))).rejects.toThrow("no");
  writeFileSync(`${file}.lock`, String(spawnSync(process.execPath, ["--version"]).pid));
  await makeOnce(file, write);
  expect(readFileSync(file, "utf8")).toBe("made");
});
