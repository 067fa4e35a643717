import { readFileSync } from "node:fs";
import { join } from "node:path";
import { feedarc, scratchFolder } from "@feedarc/config/testing";
import { afterAll, expect, it } from "vitest";

const folder = scratchFolder(afterAll);

it("reports a graph as JSON, CSV and a chart", () => {
  const [csv, svg] = ["theory.csv", "theory.svg"].map((name) => join(folder, name));
  const flags = ["--beta", "1,2", "--levels", "2", "--json", "-o", csv, "--chart", svg];
  const { points } = JSON.parse(feedarc(["theory", "-", ...flags], { input: "a b\n" }).stdout);
  expect(points).toMatchObject([1, 2].map((beta) => ({ beta, converged: true })));
  expect(points[0].rho).toBeCloseTo(3 / (3 + Math.E), 9);
  expect(readFileSync(csv, "utf8")).toContain(`1,${points[0].rho},`);
  expect(readFileSync(svg, "utf8")).toContain("Entropy per node");
});

it("gives an ensemble the same table on any number of threads", () => {
  const flags = "theory --ensemble er --density 2 --nodes 5000 --beta 1 --levels 20 --warmup 20 --sweeps 20".split(" ");
  const [one, two] = ["1", "2"].map((threads) => feedarc([...flags, "--threads", threads]).stdout);
  expect(one).toContain("population dynamics");
  expect(two).toBe(one);
});

it.each([
  ["", /either a graph file or an ensemble/],
  ["- --density 3", /--density describes an ensemble/],
  ["--ensemble er --density 3 --simple", /--simple describes a graph file/],
  ["--ensemble er --density 3 --levels 90000000", /levels would fit/],
])("refuses theory %s", (flags, message) => {
  const { status, stderr } = feedarc(["theory", ...flags.split(" ").filter(Boolean)], { input: "a b\n" });
  expect(status).toBe(2);
  expect(stderr).toMatch(message);
});
