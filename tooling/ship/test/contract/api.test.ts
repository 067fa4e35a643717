import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readText } from "../workspace.js";
import { declarationsWith, errorsIn, importable } from "./declarations.js";
import { describeApi } from "./describe-api.js";
import { releasedUses } from "./released-uses.js";
import { releases } from "./releases.js";

const userFiles = new Map<string, string>();
const checks = releases.map(({ version, folder, libraries, program, ambientTypes }) => {
  const uses = libraries.map((library) => {
    const [name] = library.entries.keys();
    const file = join(folder, `${name}.ts`);
    userFiles.set(file, releasedUses(library, libraries));
    return { name, file };
  });
  for (const file of [program, ...ambientTypes]) userFiles.set(file, readText(file));
  return { version, program, uses };
});
const BROKEN = join(import.meta.dirname, "broken.ts");
const neverReleased = {
  entries: new Map([["@feedarc/generators", ["ENSEMBLES", "GenerateOptions", "generate", "vanished"]]]),
  declarations: [
    'const ENSEMBLES: readonly ["er", "dropped"];',
    "function generate(): { ids: readonly string[] };",
    'interface GenerateOptions { model: "er"; nodes: number; forgotten?: number }',
  ],
};
userFiles.set(BROKEN, releasedUses(neverReleased, []));
const declarations = declarationsWith(userFiles);

test.each(importable)("$name exports what its snapshot says (npm run update-api accepts a change)", async (library) => {
  const snapshot = `../../api/${library.name.replace("@feedarc/", "")}.txt`;
  await expect(describeApi(declarations, library)).toMatchFileSnapshot(snapshot);
});

describe.each(checks)("code written against version $version", ({ program, uses }) => {
  test.each(uses)("can use every declaration of $name", ({ file }) => {
    expect(errorsIn(declarations, file)).toEqual([]);
  });

  test("compiles under strict TypeScript", () => {
    expect(errorsIn(declarations, program)).toEqual([]);
  });
});

test("a lost export, choice or option, or a new required argument, is found", () => {
  const errors = errorsIn(declarations, BROKEN);
  expect(errors).toEqual(
    ["vanished", "dropped", "too few arguments", "forgotten"].map((word) => expect.stringContaining(word)),
  );
});
