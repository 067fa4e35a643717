import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { read } from "./read.js";

const folder = join(import.meta.dirname, "fixtures/exports");
const { sets } = JSON.parse(readFileSync(join(folder, "tables.json"), "utf8")) as {
  sets: { name: string; arcs: string[]; files: Record<string, string> }[];
};

async function sortedArcs(data: string | Uint8Array, fileName: string, weighted: boolean) {
  const { ids, sources, targets, weights, nodeCount } = await read(data, { fileName, weighted });
  expect(new Set([...sources, ...targets]).size).toBe(nodeCount);
  return Array.from(sources, (s, arc) => `${ids[s]}>${ids[targets[arc]]}${weights ? `=${weights[arc]}` : ""}`).sort();
}

describe.each(sets)("one graph with $name, as other programs write it", ({ arcs, files }) => {
  test.each(Object.keys(files))("%s", async (name) => {
    const weighted = name.includes("-w-");
    const expected = arcs.map((arc) => (weighted ? arc : arc.split("=")[0])).sort();
    expect(await sortedArcs(files[name], name, weighted)).toEqual(expected);
  });
});

test.each(readdirSync(folder).filter((name) => name.endsWith(".xlsx")))("%s", async (name) => {
  expect(await sortedArcs(readFileSync(join(folder, name)), name, true)).toEqual([...sets[0].arcs].sort());
});

describe("a table as a shell prints it", () => {
  const frame = "+------+-------+\n";
  const mysql = `${frame}| boss | staff |\n${frame}| a    | b c   |\n| b c  | a     |\n`;
  const duckdb =
    "┌─────────┬─────────┐\n│  boss   │  staff  │\n│ varchar │ varchar │\n├─────────┼─────────┤\n│ a       │ b c     │\n│ b c     │ a       │\n";
  test.each([
    ["mysql", `mysql> select * from e;\n${mysql}${frame}2 rows in set (0.00 sec)\n\nmysql> \n`],
    ["mysql without names", `${frame}| a    | b c   |\n| b c  | a     |\n${frame}`],
    ["duckdb", `${duckdb}├─────────┴─────────┤\n│ 2 rows  2 columns │\n└───────────────────┘\n`],
    [
      "sqlcmd",
      "Changed database context to 'x'.\r\nboss   staff \r\n------ ------\r\na      b c   \r\nb c    a     \r\n\r\n(2 rows affected)\r\n",
    ],
    ["sqlcmd with commas", "boss,staff\n----,-----\na,b c\nb c,a\n\n(2 rows affected)\n"],
    ["psql unaligned", "boss|staff\na|b c\nb c|a\n(2 rows)\n"],
    [
      "Markdown among prose",
      "# Teams\n\nWho, and why.\n\n| Boss | Staff |\n| :-- | --- |\n| `a` | **b c** |\n| b c | a |\n\nThe end.\n",
    ],
  ])("%s", async (_, text) => {
    expect((await read(text)).arcs).toBe("a>b c b c>a");
  });

  test.each([
    [`${duckdb}└─────────┴─────────┘\n  50 rows (40 shown)  2 columns\n`, /line 8: duckdb left out.*-csv/],
    [`${duckdb.replace("b c ", "b c…")}└─────────┴─────────┘\n`, /line 5: .*shortened/],
    [mysql, /frame is not closed.*cut short/],
    [`${mysql}${frame}3 rows in set\n`, /counts 3 rows, but the table has 2/],
    ["from|to\na|b\n(2 rows)\n", /rows are missing/],
    [" from | to\n------+----\n a    | b\n c    |\n(2 rows)\n", /line 4.*no target/],
    ["-[ RECORD 1 ]\nfrom | a\nto   | b\n", /line of its own/],
    ["from = a\n  to = b\n\nfrom = b\n  to = a\n", /line of its own/],
  ])("%j is refused", async (text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });
});
