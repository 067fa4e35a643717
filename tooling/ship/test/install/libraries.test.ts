import { copyFileSync, existsSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { entriesOf, fixtures, libraries, readText } from "../workspace.js";
import { installAlone } from "./install-alone.js";
import { run } from "./run.js";

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const folders = new Map<string, string>();
const exampleFolders = new Map<string, string>();

beforeAll(async () => {
  for (const library of libraries) {
    const folder = await installAlone(library.name, [library]);
    folders.set(library.name, folder);
    const imports = entriesOf(library).map((entry, i) => `export * as entry${i} from "${entry}";\n`);
    for (const file of ["entries.js", "entries.ts"]) writeFileSync(join(folder, file), imports.join(""));

    const example = /^```js\n(.*?)^```/ms.exec(readText(folder, "node_modules", library.name, "README.md"))?.[1] ?? "";
    const used = libraries.filter(({ name }) => example.includes(`from "${name}`));
    expect(used.map(({ name }) => name)).toContain(library.name);
    // An example may show a library with one that it does not depend on, as decimation's does with a model.
    const isComplete = used.every(({ name }) => existsSync(join(folder, "node_modules", name)));
    const exampleFolder = isComplete ? folder : await installAlone(`${library.name}-example`, used);
    exampleFolders.set(library.name, exampleFolder);
    writeFileSync(join(exampleFolder, "example.js"), example);
  }
});

describe.each(inject("nodes"))("on Node $major", ({ bin }) => {
  test.each(libraries)("$name imports silently, and its README's example runs", async ({ name }) => {
    expect(await run(folders.get(name) as string, join(bin, "node"), ["entries.js"])).toBe("");
    await run(exampleFolders.get(name) as string, join(bin, "node"), ["example.js"]);
  });
});

test("strict TypeScript accepts every library, without Node's types", async () => {
  const consumer = join(folders.get("@feedarc/solver") as string, "consumer.ts");
  copyFileSync(join(fixtures, "consumer.ts"), consumer);
  const files = [consumer, ...Array.from(folders.values(), (folder) => join(folder, "entries.ts"))];
  const options = ["--strict", "--noEmit", "--target", "es2022", "--module", "nodenext"];
  expect(await run(inject("scratch"), process.execPath, [tsc, ...options, ...files])).toBe("");
});
