import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { scratchFolder } from "@feedarc/config/testing";
import { afterAll } from "vitest";
import { type ImportFacts, type ImportOptions, importFacts, readImports } from "../src/node.js";

export type Files = Record<string, string | Uint8Array | object>;

const scratch = scratchFolder(afterAll);

export function writeProject(files: Files): string {
  const root = mkdtempSync(join(scratch, "project-"));
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    const isRaw = typeof contents === "string" || contents instanceof Uint8Array;
    writeFileSync(join(root, name), isRaw ? contents : JSON.stringify(contents));
  }
  return root;
}

export async function readFolder(folder: string, options: ImportOptions = { imports: "all" }) {
  const { graph, notices } = await readImports(folder, options);
  const facts = importFacts(graph) as ImportFacts;
  const imports = facts.imports.flat();
  const arcs = facts.imports.map(([{ file, imported }]) => `${file} -> ${imported}`);
  return { graph, notices, facts, imports, arcs };
}

export const readProject = (files: Files, options?: ImportOptions) => readFolder(writeProject(files), options);
