import { expect, it } from "vitest";
import { displayOptionsOf, resultOptionsOf } from "./declare.js";
import { COMMANDS } from "./registry.js";

it.each(Object.values(COMMANDS))("$name has a flag for each option that it calls common", (command) => {
  const options = { ...resultOptionsOf(command), ...displayOptionsOf(command) };
  expect((command.common ?? []).filter((name) => options[name]?.help === undefined)).toEqual([]);
});
