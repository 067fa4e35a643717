import { readFileSync } from "node:fs";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { expect, test } from "vitest";
import { apps, libraries, root } from "../workspace.js";
import { tarballOf } from "./install-alone.js";
import { run } from "./run.js";

const bytesOf = (file: string) => new Uint8Array(readFileSync(file));

test.each([...libraries, ...apps])("$name passes publint, and carries the licence and a README", async (member) => {
  const tarball = tarballOf(member);
  const { messages } = await publint({ pack: { tarball: bytesOf(tarball).buffer }, level: "warning" });
  expect(messages).toEqual([]);
  const files = (await run(root.folder, "tar", ["-tzf", tarball])).split("\n");
  expect(files).toEqual(expect.arrayContaining(["package/LICENSE", "package/README.md"]));
});

test.each(libraries)("$name passes attw for ESM and bundlers", async (library) => {
  const analysis = await checkPackage(createPackageFromTarballData(bytesOf(tarballOf(library))));
  if (!analysis.types) throw new Error("The tarball has no types.");
  const concernsEsm = (problem: object) => {
    const { resolutionKind, resolutionOption } = problem as Record<string, unknown>;
    return !["node10", "node16-cjs"].includes(`${resolutionKind ?? resolutionOption}`);
  };
  expect(analysis.problems.filter(concernsEsm)).toEqual([]);
});
