import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { typed } from "./typed.js";

const folder = mkdtempSync(join(tmpdir(), "feedarc-node-table-"));
afterAll(() => rmSync(folder, { recursive: true }));

const FILES = {
  "a.js": 'import "./b.js";\n',
  "b.js": "",
  "arcs.txt": "a.js b.js\n",
  "nodes.csv": "Our teams,\nid,team\na.js,x\nb.js,y\nc.js,y\n",
};

test.each(["arcs.txt", "."])("the reading of %s accounts for its table of nodes", async (input) => {
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
  const { result } = await typed("info", join(folder, input), `--nodes ${join(folder, "nodes.csv")}`);
  expect(result.reading.leftOut).toMatchObject([
    { code: "unknown-nodes", examples: ["c.js"] },
    { code: "title", examples: [expect.stringMatching(/nodes\.csv: "Our teams"/)] },
  ]);
});
