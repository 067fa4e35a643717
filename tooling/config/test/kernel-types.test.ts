import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { kernelTypes } from "../kernel-types.js";
import { repositoryRoot } from "../testing.js";

const packages = join(repositoryRoot, "packages");
const sources = readdirSync(packages).flatMap((name) => {
  const folder = join(packages, name, "src");
  return readdirSync(folder, { recursive: true, encoding: "utf8" }).map((file) => join(folder, file));
});
const kernels = sources
  .filter((file) => file.endsWith(".ts"))
  .flatMap((file) =>
    Array.from(readFileSync(file, "utf8").matchAll(/from "(.*\/assembly\/.*)\.wasm"/g), ([, path]) =>
      relative(packages, join(file, "..", path)),
    ),
  );

test.each([...new Set(kernels)])("%s is declared as it is written (-u accepts a change)", async (kernel) => {
  await expect(kernelTypes(join(packages, `${kernel}.ts`))).toMatchFileSnapshot(join(packages, `${kernel}.wasm.d.ts`));
});
