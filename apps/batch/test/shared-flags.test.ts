import { expect, test } from "vitest";
import { sandbox } from "./sandbox.js";

const nodes = ["one", "two", "three"].map((label, id) => `node [ id ${id} label "${label}" ]`);
const arcs = [0, 1, 2].map((id) => `edge [ source ${id} target ${(id + 1) % 3} ]`);
const { run, read, write } = sandbox({
  "ring.txt": "1 2\n2 3\n3 1\n",
  "ring.gml": `graph [ directed 1 ${[...nodes, ...arcs].join(" ")} ]`,
  "keep.txt": "two three\nthree one\n",
});

test("--weighted refuses numbered arcs without weights, and convert invents none", () => {
  expect(run("info ring.txt --weighted")).toMatchObject({ status: 2, stderr: expect.stringContaining("weight") });
  expect(run("convert ring.txt --to csv").stdout.trim().split(/\r?\n/)).toEqual(["source,target", "1,2", "2,3", "3,1"]);
});

test.each([{ delimiter: 5 }, { delimiter: true }, { simple: "no" }, { format: "pdf" }])(
  "every command refuses a result that records %j",
  (input) => {
    write("damaged.json", JSON.stringify({ ...JSON.parse(run("solve ring.txt --json").stdout), input }));
    const stderr = expect.stringContaining(`damaged.json: "input.${Object.keys(input)[0]}"`);
    for (const line of ["verify ring.txt", "draw ring.txt -o a.svg --result", "convert ring.txt -o a.dot --result"]) {
      expect(run(`${line} damaged.json`)).toMatchObject({ status: 2, stderr });
    }
  },
);

test.each(["--levels 1", "--beta 0"])("%s is refused before the graph is read", (flag) => {
  const stderr = expect.stringContaining(flag.split(" ")[0]);
  expect(run(`solve missing.txt --method bpd-e ${flag}`)).toMatchObject({ status: 2, stderr });
});

test.each(["solve", "explain", "check"])("%s takes labels in --keep", (command) => {
  expect(JSON.parse(run(`${command} ring.gml --keep keep.txt --json`).stdout).feedbackArcs).toMatchObject([
    { index: 0 },
  ]);
});

test("draw takes labels in --keep", () => {
  run("solve ring.gml --keep keep.txt -o kept.json");
  run("draw ring.gml --result kept.json -o stored.svg");
  expect(run("draw ring.gml --keep keep.txt -o solved.svg").status).toBe(0);
  expect(read("solved.svg")).toBe(read("stored.svg"));
});
