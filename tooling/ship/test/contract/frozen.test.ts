// The records of releases and the stored files stand for what users hold, which no change of ours can reach.
// Pin a new folder here. If a pinned one differs, restore the folder: never change its hash.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { filesIn, fixtures } from "../workspace.js";

const PINNED: Record<string, string> = {
  "released/0.1.0": "7766790ca4509e845ff9ae0d64aac0d7cc93b1feff26834bfcd647dfd93bf554",
  "released/0.2.0": "cbd2ade579abdab8ff6b23dad7b6cdc93fe999c9c41af54c5de9bf1e54085371",
  "stored/0.1.0": "5f002e2a01910af8c9640e04ae7b02f52c940d0ef348bdf06a7bdac8d0440d26",
  "stored/0.2.0": "abd3894fde2d385eea91434066eed7b7805e5f797d6919502a6979987d9a6087",
  "stored/dismantle-1": "e232dd8ae2bdd3a504760fca1c0d5a64be5b8954fc14f20924977f6977039fdc",
  "stored/feedback-nodes-1": "734aaa1109c1830d5a0ad9f7d11135a9640611957afe24d5ae7876b1b305b13b",
  "stored/optima-1": "afb06e287eb9ac3a1158d1744c61fac159c05191c248e837d23af727f0ed98f3",
  "stored/rank-1": "d1e54a1f9c0d6aef78f5bc3835a8cb66afb8738ec977c652f7145f0acd1e73ac",
  "stored/strict-baseline": "e75a06a4a526eae72b3e09793f7265e1a14f6c3ec974b1ea00392fcaa910d747",
  "stored/weighted-results": "354705ea5a1869145526ebd3b4b9e73adfdb82a83e5099e207ebff88829c30b1",
};

function hashOf(folder: string): string {
  const files = filesIn(folder, /./).filter((file) => statSync(file).isFile());
  const hash = createHash("sha256");
  for (const file of files.sort()) hash.update(`${relative(folder, file)}\0`).update(readFileSync(file));
  return hash.digest("hex");
}

test("the records of releases and the stored files are as they were pinned", () => {
  const folders = ["released", "stored"].flatMap((kind) =>
    readdirSync(join(fixtures, kind)).map((name) => `${kind}/${name}`),
  );
  expect(Object.fromEntries(folders.map((folder) => [folder, hashOf(join(fixtures, folder))]))).toEqual(PINNED);
});
