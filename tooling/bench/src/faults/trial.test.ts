import { join } from "node:path";
import { hasCommand, scratchFolder } from "@feedarc/config/testing";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { answersIn, runTrial } from "./trial.js";

describe.skipIf(!hasCommand("redis-server", "--version") || !hasCommand("prlimit", "--version"))("under faults", () => {
  const root = scratchFolder(afterAll);
  beforeAll(async () => void (await runTrial(join(root, "0"), 0)));

  // Between them, these seeds hold every kind of fault and a local batch.
  test.each([2, 12, 19])("a batch leaves the files of an undisturbed run, with seed %i", async (seed) => {
    expect(await runTrial(join(root, `${seed}`), seed)).not.toEqual([]);
    expect(answersIn(join(root, `${seed}`))).toEqual(answersIn(join(root, "0")));
  });
});
