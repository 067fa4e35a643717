import { COMMANDS } from "@feedarc/commands/registry";
import { expect, test } from "vitest";
import { definitionsFile, functionsFile } from "../src/generate.js";

test.each([
  ["_functions.py", functionsFile],
  ["_definitions.py", definitionsFile],
])("%s follows the commands' definitions (npm run update-api writes it)", async (name, generate) => {
  await expect(generate(Object.values(COMMANDS))).toMatchFileSnapshot(`../../../python/feedarc/${name}`);
});
