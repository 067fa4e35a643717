import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { feedarc, scratchFolder } from "@feedarc/config/testing";
import { afterAll, expect, test } from "vitest";

const cwd = scratchFolder(afterAll);
const table = "source,target,weight\na,b,2.5\nb,c,3\nc,a,1\n";
writeFileSync(join(cwd, "ring.csv"), table);
const run = (line: string, input?: string) => feedarc(line.split(" "), { cwd, input });

test("keeps the weights from one format to the next", () => {
  expect(run("convert ring.csv -o ring.gml.gz -o ring.gexf")).toMatchObject({ status: 0, stdout: "", stderr: "" });
  expect(run("convert ring.gml.gz --to csv").stdout).toBe(table);
  expect(run("convert - --to csv", readFileSync(join(cwd, "ring.gexf"), "utf8")).stdout).toBe(table);
});

test("applies a result, with the input flags that it records", () => {
  run("solve ring.csv --weighted --reverse -o result.json");
  expect(run("convert ring.csv --result result.json --acyclic remove --to csv").stdout).toBe(
    "source,target,weight,feedback\nb,a,2.5,false\nc,b,3,false\n",
  );
});

test("says what a format cannot hold", () => {
  const { stdout, stderr } = run("convert - --to edgelist", "digraph { a -> b; c }");
  expect(stdout).toBe("a b\n");
  expect(stderr).toContain("1 node without arcs");
});

test.each([
  ["convert ring.csv", "--to"],
  ["convert ring.csv -o ring.doc", ".graphml"],
  ["convert ring.csv -o ring.csv", "input"],
  ["convert ring.csv --acyclic remove --to dot", "--result"],
])("%s exits 2", (line, remedy) => {
  expect(run(line)).toMatchObject({ status: 2, stderr: expect.stringContaining(remedy) });
});
