import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { hasCommand } from "@feedarc/config/testing";
import { expect, test } from "vitest";
import { findCrashes } from "../../src/node.js";
import { readFolder, writeProject } from "../project.js";
import { randomPackage } from "./packages.js";

const PROJECTS = Number(process.env.PROJECTS ?? 80);

test.skipIf(!hasCommand("python3", "--version"))("imports and crashes are those of CPython", async () => {
  const projects = Array.from({ length: PROJECTS }, (_, seed) => randomPackage(seed));
  const folders = projects.map(writeProject);
  const printed = execFileSync("python3", [join(import.meta.dirname, "oracle.py"), ...folders], { maxBuffer: 1 << 28 });
  const theirs = JSON.parse(printed.toString());
  for (const [seed, folder] of folders.entries()) {
    const { graph, imports } = await readFolder(folder);
    const firsts = new Map<string, string>();
    for (const { entry, file, line } of await findCrashes(graph)) {
      if (!firsts.has(entry)) firsts.set(entry, `${entry} ${file}:${line}`);
    }
    const found = imports.map(({ file, line, kind, imported }) => `${file}:${line} ${kind} ${imported}`);
    const ours = { imports: [...new Set(found)].sort(), failures: [...firsts.values()].sort() };
    expect.soft(ours, `seed ${seed}`).toEqual(theirs[seed]);
  }
  const failing = theirs.filter(({ failures }) => failures.length > 0).length;
  expect(Math.min(failing, PROJECTS - failing)).toBeGreaterThan(PROJECTS / 5);
});
