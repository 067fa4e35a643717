import { execFileSync } from "node:child_process";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@feedarc/config/testing";
import { transformSync } from "esbuild";
import { afterAll, expect, test } from "vitest";
import { readText } from "../workspace.js";
import { releases } from "./releases.js";

const cwd = scratchFolder(afterAll);
symlinkSync(join(import.meta.dirname, "../../node_modules"), join(cwd, "node_modules"), "junction");
mkdirSync(join(cwd, "sources"));

test.each(releases)("a program written against version $version runs on the built packages", ({ program }) => {
  writeFileSync(join(cwd, "program.mjs"), transformSync(readText(program), { loader: "ts" }).code);
  const printed = execFileSync(process.execPath, ["program.mjs"], { cwd, encoding: "utf8" });
  expect(printed).toBe("Every call gave its answer.\n");
});
