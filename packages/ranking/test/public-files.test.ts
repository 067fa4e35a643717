import { readFileSync } from "node:fs";
import { join } from "node:path";
import { dataFolder, hasData } from "@feedarc/config/testing";
import { Random } from "@feedarc/graph-core";
import { describe, expect, it } from "vitest";
import { quietly } from "./kit.js";

const read = (name: string) => readFileSync(join(dataFolder, "ranking", name), "utf8");

function shuffled(text: string) {
  const lines = text.trimEnd().split("\n");
  const head = lines.splice(
    0,
    Math.max(
      1,
      lines.findIndex((line) => !line.startsWith("#")),
    ),
  );
  return [...head, ...new Random(3).shuffle(lines)].join("\n");
}

describe.skipIf(!hasData())("public results", () => {
  it.each([
    ["san-francisco.toi", "Ed Lee"],
    ["aspen.toi", "Mick Ireland"],
  ])("gives %s to %s", async (name, winner) => {
    const { ranking, condorcetWinner, read: facts } = await quietly(read(name));
    expect([ranking[0].id, condorcetWinner, facts.unlisted]).toEqual([winner, winner, "last"]);
    const { ranking: other } = await quietly(read(name), { unlisted: "ignore" });
    expect(facts.otherFirst ?? winner).toBe(other[0].id);
  });

  it.each([
    ["E0.csv", 44],
    ["llmfao.csv", 1438],
    ["skate.toc", 257],
    ["sushi.soc", 76948],
  ])("ranks %s alike from shuffled rows and another seed", async (name, cost) => {
    const result = await quietly(read(name));
    expect(result).toMatchObject({ cost, optimal: true, nearest: true, exactRanges: true });
    expect((await quietly(shuffled(read(name)), { seed: 9 })).ranking).toEqual(result.ranking);
  });
});
