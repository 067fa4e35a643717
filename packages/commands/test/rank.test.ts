import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { repositoryRoot, scratchFolder } from "@feedarc/config/testing";
import { afterAll, expect, it } from "vitest";
import { typed } from "./typed.js";

const ballots = (name: string) => join(repositoryRoot, "packages/ranking/test/fixtures/ballots", name);
const folder = scratchFolder(afterAll);
function written(name: string, text: string) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

it("says how the unlisted counted, what the other rule would change, and who the Condorcet winner is", async () => {
  const { summary } = await typed("rank", ballots("one-name.csv"));
  expect(summary).toMatch(/^Unlisted +last on 7 partial ballots; --unlisted ignore would put Lime first$/m);
  expect(summary).toMatch(/^Condorcet +Fig wins/m);
});

it("names the cycle at the top, and writes a head-to-head table that ranks alike", async () => {
  const path = written("cycle.abif", "4: a>b>c\n3: b>c>a\n2: c>a>b\n");
  const { summary, result } = await typed("rank", path, "--head-to-head");
  expect(summary).toContain("a beats b beats c beats a");
  expect(summary).toMatch(/^ +2 +b +3 +7$/m);
  const matrix = join(folder, "matrix.csv");
  await typed("rank", path, `--output ${matrix} --head-to-head`);
  expect((await typed("rank", matrix)).result.ranking).toEqual(result.ranking);
});

it("does not call a ranking simply optimal while a column of scores is unread", async () => {
  const { summary } = await typed("rank", ballots("points.csv"));
  expect(summary).toContain("optimal for what was read");
  expect(summary).toMatch(/^Unread .*--score-column Points/m);
});

it("merges entrants by a table in a file", async () => {
  const nodes = written("teams.csv", "name,team\nVoles,Otters\n");
  const { result } = await typed("rank", ballots("both-sides.csv"), `--nodes ${nodes} --group-by team`);
  expect(result.ranking).toMatchObject([{ id: "Otters", wins: 2, losses: 1 }, { id: "Stoats" }]);
});
