// Packs every public package and fetches the supported Node versions, once, into a folder outside the checkout.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type { TestProject } from "vitest/node";
import { apps, libraries, root } from "../workspace.js";
import { QUICK, run } from "./run.js";

const NODE_VERSIONS = [20, 24];

declare module "vitest" {
  interface ProvidedContext {
    scratch: string;
    /** Each version, and the folder that holds its `node`. */
    nodes: { major: number; bin: string }[];
  }
}

async function fetchNode(scratch: string, major: number) {
  if (process.version.startsWith(`v${major}.`)) return { major, bin: dirname(process.execPath) };
  const folder = join(scratch, `node-${major}`);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  await run(folder, "npm", ["install", `node@${major}`, ...QUICK]);
  return { major, bin: join(folder, "node_modules/node/bin") };
}

export default async function setup({ provide }: TestProject) {
  const scratch = mkdtempSync(join(tmpdir(), "feedarc-install-"));
  const filters = [...libraries, ...apps].map(({ name }) => `--filter=${name}`);
  const [nodes] = await Promise.all([
    Promise.all(NODE_VERSIONS.map((major) => fetchNode(scratch, major))),
    run(root.folder, "npx", ["-y", `${root.packageManager}`, ...filters, "pack", "--pack-destination", scratch]),
  ]);
  provide("scratch", scratch);
  provide("nodes", nodes);
  return () => rmSync(scratch, { recursive: true, force: true });
}
