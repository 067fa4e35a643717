import { mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { scratchFolder } from "@feedarc/config/testing";
import { afterAll, describe, expect, it } from "vitest";
import { formatAnnotations } from "../src/check/annotations.js";
import { findingsOf } from "../src/check/findings.js";
import { check, formatSarif } from "../src/library.js";
import { typed } from "./typed.js";

const scratch = scratchFolder(afterAll);

function project(files) {
  const root = mkdtempSync(join(scratch, "project-"));
  const write = (name, code) => {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), code);
  };
  for (const [name, code] of Object.entries(files)) write(name, code);
  const run = async (words = "", folder = "src") => {
    const found = await typed("check", join(root, folder), words.replaceAll("@/", `${root}/`));
    return { ...found, summary: found.summary.replaceAll(`${root}/`, "") };
  };
  return { root, write, run };
}

const QUIET = {
  "src/animal.js": 'import { Wolf } from "./wolf.js";\nexport class Animal {}\nexport const wild = () => new Wolf();',
  "src/wolf.js": 'import { Animal } from "./animal.js";\nexport class Wolf { kin = () => Animal; }',
  "src/main.js": 'import "./wolf.js";',
};
const CRASHING = {
  ...QUIET,
  "src/wolf.js": 'import { Animal } from "./animal.js";\nexport class Wolf extends Animal {}',
};

describe("check on a project", () => {
  it("lists crashes, then moves, then a cut that is not needed at load", async () => {
    const { summary, result } = await project(CRASHING).run();
    expect(summary).toBe(`Failed: there are cycles (3 modules, 3 imports).

1 crash at load, if any module may be loaded first (--entry narrows that):

  src/wolf.js:2  Animal is read before it is set, which throws
      entry: animal.js
      cycle: wolf.js -> animal.js -> wolf.js

1 move of declarations frees 2 modules:

  src/animal.js:2  move Animal to a new file
      import from it in wolf.js; export from the old file as before
      frees 2 modules

Removing 1 import breaks them all (optimal):

  src/animal.js:1  imports Wolf from "./wolf.js"
      it can stay if the declarations are moved out of animal.js
      cycle: animal.js -> wolf.js -> animal.js
      frees 2 modules
`);
    expect(result).toMatchObject({
      crashes: [{ entry: "animal.js", file: "wolf.js", line: 2, name: "Animal", cycle: ["wolf.js", "animal.js"] }],
      moves: [{ file: "animal.js", names: ["Animal"], frees: 2 }],
    });
  });

  it.each([
    ["--fail-on crash", QUIET, false],
    ["--fail-on crash", CRASHING, true],
    ["--fail-on crash --time-limit 0.000001", CRASHING, true],
    ["--fail-on crash --entry @/src/main.js", CRASHING, false],
    ["--fail-on unread", CRASHING, false],
    ["--fail-on cycle", { "src/a.js": 'import "gone";' }, false],
    ["--fail-on cycle,unread", { "src/a.js": 'import "gone";' }, true],
    ["--fail-on unread --external gone", { "src/a.js": 'import "gone";' }, false],
    ["--alias ~=@/src", { "src/a.js": 'import "~/b";', "src/b.js": 'import "~/a";' }, true],
  ])("obeys %s", async (words, files, fails) => {
    const { failed, result, summary } = await project(files).run(words);
    expect([failed, result.passed, summary.startsWith("Failed")]).toEqual([fails, !fails, fails]);
  });

  it("does not say Passed of what it has not read, and takes several folders", async () => {
    const { root, run } = project({
      "a/x.js": 'import "./y"; import "@gone/z";',
      "a/y.js": "",
      "b/y.js": 'import "./y";',
    });
    expect((await run("", "a")).summary).toMatch(/^No cycles in what was read.*Unread.*@gone/s);
    expect((await check([join(root, "a"), join(root, "b")], { onNotice() {} })).feedbackArcs).toMatchObject([
      { source: "b/y.js" },
    ]);
  });

  it("refuses one source file, and a gate on crashes for a graph file", async () => {
    const { run } = project({ ...QUIET, "deps.txt": "a b\nb c\n" });
    await expect(run("", "src/main.js")).rejects.toThrow(/one source file.*--entry/);
    await expect(run("--fail-on crash", "deps.txt")).rejects.toThrow(/folder of sources/);
  });

  it("places findings in the checked repository, and keeps names from acting as commands", async () => {
    const many = Array.from({ length: 30 }, (_, n) => `import "{gone}${n}";`).join("\n");
    const { run } = project({ ...CRASHING, ".git/HEAD": "", "src/::error::x/a.js": `${many}\nimport "../wolf.js";` });
    const { result } = await run();
    const { tool, results } = JSON.parse(formatSarif(result)).runs[0];
    const crash = results.find(({ ruleId }) => ruleId === "crash");
    expect(crash.locations[0].physicalLocation).toMatchObject({
      artifactLocation: { uri: "src/wolf.js" },
      region: { startLine: 2 },
    });
    expect(results.find(({ ruleId }) => ruleId === "unresolved").message.text).toContain("{{gone}}");
    expect(tool.driver.rules.every(({ fullDescription, help }) => fullDescription.text && help.text)).toBe(true);
    expect(
      formatAnnotations(findingsOf(result))
        .match(/^::\w+/gm)
        .join(" "),
    ).toBe(`::error ::error ${"::warning ".repeat(10)}::notice`);
    const { summary } = await project({
      "deps.csv": "source,target\n::error::x,b\nb,::error::x\n::error::x,::error::x\n",
    }).run("", "deps.csv");
    expect(summary).toContain("error::x");
    expect(summary).not.toMatch(/^\s*::/m);
  });
});

describe("a strict baseline of a project", () => {
  const gate = (file = "cycles.txt") => `--baseline @/${file} --strict`;

  it.each(["cycles.txt", "cycles.csv", "cycles.json"])(
    "in %s fails when an accepted cycle starts to crash",
    async (file) => {
      const { run, write } = project(QUIET);
      await run(`${gate(file)} --update-baseline`);
      expect((await run(gate(file))).failed).toBe(false);
      write("src/wolf.js", CRASHING["src/wolf.js"]);
      expect((await run(gate(file))).summary).toMatch(/^Failed: an accepted cycle now crashes/);
      await run(`${gate(file)} --update-baseline`);
      expect((await run(`${gate(file)} --fail-on cycle,crash`)).result).toMatchObject({
        passed: true,
        crashes: [{ accepted: true }],
      });
    },
  );

  it("says nothing of crashes if an earlier release wrote it", async () => {
    const lines = [
      "feedarc.baseline/1 on-a-cycle",
      "animal.js wolf.js",
      "wolf.js animal.js",
      "feedarc.baseline/1 on-no-cycle",
    ];
    expect((await project({ ...CRASHING, "cycles.txt": lines.join("\n") }).run(gate())).failed).toBe(false);
  });

  it("follows a renamed file and a moved folder, but takes no other cycle for the old one", async () => {
    const { root, run, write } = project(CRASHING);
    await run(`${gate()} --update-baseline`);
    renameSync(join(root, "src/wolf.js"), join(root, "src/lupus.js"));
    for (const name of ["src/main.js", "src/animal.js"]) write(name, CRASHING[name].replace("wolf.js", "lupus.js"));
    expect((await run(gate())).result).toMatchObject({ passed: true, renamed: [{ from: "wolf.js", to: "lupus.js" }] });
    await run(`${gate()} --update-baseline`);
    renameSync(join(root, "src"), join(root, "zoo"));
    mkdirSync(join(root, "src"));
    renameSync(join(root, "zoo"), join(root, "src/zoo"));
    expect((await run(gate())).failed).toBe(false);
    rmSync(join(root, "src/zoo"), { recursive: true });
    write("src/p.js", 'import "./q.js";');
    write("src/q.js", 'import "./p.js";');
    expect((await run(gate())).result.feedbackArcs).toHaveLength(2);
  });

  it.each(["cycles.txt", "cycles.csv"])("in %s stays small, and still blames only the new import", async (file) => {
    const nameOf = (n) => `a-module-with-a-long-name-${n}.js`;
    const importsOf = (n) => Array.from({ length: n }, (_, below) => `import "./${nameOf(below)}";`).join("\n");
    const { root, run, write } = project(
      Object.fromEntries(Array.from({ length: 30 }, (_, n) => [`src/${nameOf(n)}`, importsOf(n)])),
    );
    await run(`${gate(file)} --update-baseline`);
    expect(statSync(join(root, file)).size).toBeLessThan(435 * 8);
    write(`src/${nameOf(0)}`, `import "./${nameOf(29)}";`);
    expect((await run(gate(file))).result.feedbackArcs).toMatchObject([{ source: nameOf(0) }]);
  });

  it.each(["--baseline @/cycles.txt", gate()])("with %s --shrink-only drops entries and adds none", async (words) => {
    const { root, run, write } = project(QUIET);
    const read = () => readFileSync(join(root, "cycles.txt"), "utf8");
    await run(`${words} --update-baseline`);
    const before = read();
    write("src/main.js", 'import "./main.js"; import "./wolf.js";');
    expect([(await run(`${words} --update-baseline --shrink-only`)).failed, read()]).toEqual([true, before]);
    write("src/main.js", QUIET["src/main.js"]);
    write("src/animal.js", "export class Animal {}");
    const { failed, summary } = await run(`${words} --update-baseline --shrink-only`);
    expect([failed, summary]).toEqual([false, expect.stringContaining("0 imports accepted (0 added")]);
  });
});
