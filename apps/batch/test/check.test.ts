import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { repositoryRoot } from "@feedarc/config/testing";
import { describe, expect, it } from "vitest";
import { sandbox } from "./sandbox.js";

const SOURCES = {
  "a.ts": 'import { b, b2 } from "./b";\nexport const a = b + b2;',
  "b.ts": '\nimport { a } from "./a";\nexport const b = 1, b2 = () => a;',
  "index.ts": 'export * from "./page";\nexport * from "./leaf";',
  "leaf.ts": 'import type { page } from "./page";\nexport const leaf = 1;',
  "page.ts": 'import { part } from "./part";\nexport const page = part;',
  "part.ts": 'import { leaf } from ".";\nexport const part = leaf;',
};

function project() {
  const box = sandbox();
  mkdirSync(join(box.folder, "src"));
  for (const [name, code] of Object.entries(SOURCES)) box.write(`src/${name}`, code);
  return box;
}

describe("check on a folder", () => {
  const [plain, gated] = [project(), project()];

  it("cuts the import of a barrel, or else one that is not needed at load, and puts first what frees most", () => {
    const { status, stdout } = plain.run("check src -o report.sarif --no-annotations");
    expect(status).toBe(1);
    expect(stdout).toMatch(/^Failed: there are cycles \(6 modules, 6 imports\).\n\n4 crashes at load/);
    expect(stdout.slice(stdout.indexOf("Removing"))).toBe(`Removing 2 imports breaks them all (optimal):

  src/part.ts:1  imports leaf from "."
      index.ts is a barrel; import directly: leaf from leaf.ts
      cycle: part.ts -> index.ts -> page.ts -> part.ts
      frees 3 modules
  src/b.ts:2  imports a from "./a"
      used only after load
      cycle: b.ts -> a.ts -> b.ts
      frees 2 modules

Left out  1 type-only import, which --imports all counts
`);
    expect(JSON.parse(plain.read("report.sarif")).runs[0].results[1].locations).toMatchObject([
      { physicalLocation: { artifactLocation: { uri: "src/b.ts" }, region: { startLine: 2 } } },
    ]);
  });

  it("with --strict, blames the new import and no moved one, and fails on a file that does not parse", () => {
    const gate = "check src --baseline cycles.csv --strict";
    expect(gated.run(`${gate} --update-baseline`).stdout).toContain("5 imports accepted");
    gated.write("src/b.ts", `\n\n${SOURCES["b.ts"]}`);
    gated.write("src/leaf.ts", `${SOURCES["leaf.ts"]}\nimport "./part";`);
    const { status, stdout } = gated.run(`${gate} --annotations`);
    expect(status).toBe(1);
    expect(stdout).toContain("1 import newly lies on a cycle");
    expect(stdout.match(/^::error .*line=\d+/gm)).toEqual(["::error file=src/leaf.ts,line=3"]);

    gated.write("src/leaf.ts", "const = ;");
    expect(gated.run(gate)).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/Unread .*not parse.*src\/leaf.ts:1/),
    });
  });

  it("passes feedarc's own sources", () => {
    const excluded = ["--exclude", "fixtures", "--exclude", "examples"];
    const { status, stdout } = plain.run(["check", repositoryRoot, "--strict", ...excluded]);
    expect(status, stdout).toBe(0);
    expect(stdout).toMatch(/^Passed/);
  });
});

describe("check on a file", () => {
  const { run } = sandbox({ "shifts.csv": "who,when,room\nann,mon,r1\nbob,tue,r2\n", "lone.json": '{"a": []}' });

  it("gives no verdict on a guess that leaves no path", () => {
    const { status, stderr } = run("check shifts.csv");
    expect(status).toBe(2);
    expect(stderr).toMatch(/No verdict.*--source-column.*ann -> mon/s);
    expect(run("check -", '[["a.ts","b.ts"],["b.ts","c.ts"]]').status).toBe(2);
  });

  it("says when there was nothing to check", () => {
    expect(run("check lone.json")).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Nothing was checked/) });
  });
});
