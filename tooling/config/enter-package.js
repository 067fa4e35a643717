// A test runs in its package's folder, wherever vitest was started.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "vitest";

let folder = dirname(String(expect.getState().testPath));
while (!existsSync(join(folder, "package.json"))) folder = dirname(folder);
process.chdir(folder);
