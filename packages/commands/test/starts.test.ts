import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@feedarc/config/testing";
import { afterAll, expect, test } from "vitest";
import { solve } from "../src/library.js";
import { typed } from "./typed.js";

const folder = scratchFolder(afterAll);
function write(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

test("--start may be repeated, and a program may mix paths with results", async () => {
  const graph = write("g.txt", "a b 5\nb a 1\nc d 5\nd c 2\n");
  // Each is made to cut one heavy arc.
  const [one, other] = await Promise.all(["b", "d"].map((first) => solve(graph, { weighted: true, first })));
  const paths = [one, other].map((result, place) => write(`${place}.json`, JSON.stringify(result)));
  const { summary } = await typed("solve", graph, `--weighted --start ${paths[0]} --start ${paths[1]}`);
  expect(summary).toMatch(
    /^Start +2 earlier results, the best of cost 6, merged into one of 3; the search gained nothing$/m,
  );
  expect((await solve(graph, { weighted: true, start: [paths[0], other] })).start).toEqual({ costs: [7, 6], cost: 3 });
});
