import { graphFromArcs, Random } from "@feedarc/graph-core";
import { describe, expect, it } from "vitest";
import { readNodes } from "../../../packages/commands/src/source/option-files.js";
import { sandbox } from "./sandbox.js";

const random = new Random(5);
const tangle = Array.from({ length: 130 }, () => `${random.below(30)} ${random.below(30)}\n`).join("");
const { run, read, write, folder } = sandbox({
  "bow.csv": "source,target\na,b\nb,c\nc,a\nb,d\nd,e\ne,b\n",
  "costs.csv": "id,cost\na,1\nb,9\nc,2\nd,3\ne,4\n",
  "keep.txt": "a\n",
  "numbered.gr": "3 3 0\n2\n1 3\n\n",
  "tangle.txt": tangle,
});

describe("feedback-nodes", () => {
  it("weighs and protects nodes, and writes a result that verify accepts", () => {
    const flags = "--nodes costs.csv --node-weight cost --keep-nodes keep.txt -o set.json -o set.csv";
    expect(run(`feedback-nodes bow.csv ${flags}`).stdout).toMatch(/Cost +5 \(optimal\)/);
    expect(read("set.csv")).toBe("id,weight\nc,2\nd,3\n");
    expect(run("verify bow.csv set.json")).toMatchObject({ status: 0, stdout: expect.stringContaining("2 nodes") });
  });

  it("prints the PACE format for numbered nodes only", () => {
    expect(run("feedback-nodes numbered.gr --pace").stdout).toMatch(/^[12]\n$/);
    expect(run("feedback-nodes bow.csv --pace")).toMatchObject({ status: 2, stdout: "" });
  });

  it.each([
    ["list.txt", "\uFEFFNew York, NY\r\n\r\n007\r\n", ["New York, NY", "007"]],
    ["list.txt", "id\n007\n", ["007"]],
    ["list.csv", "note,Gene\nx,007\ny,name\n", ["007", "name"]],
    ["list.csv", "name\n007\n", ["name", "007"]],
    ["list.txt", "typo\n007\n", ["typo", "007"]],
    ["list.txt", "", []],
  ])("reads the protected nodes of %s from %j", async (name, text, ids) => {
    write(name, text);
    expect(await readNodes(`${folder}/${name}`, graphFromArcs([], ["New York, NY", "007", "name"]))).toEqual(ids);
  });
});

describe("dismantle", () => {
  it("writes the order with its curve, and a chart beside the baselines", () => {
    const { stdout } = run("dismantle bow.csv --remove nodes --effort fast -o order.csv --chart curve.svg");
    expect(stdout).toMatch(/size +feedarc +by degree +at random/);
    expect(read("order.csv")).toBe("step,id,largest\n1,b,1\n");
    expect(read("curve.svg")).toMatch(/feedarc.*by degree.*at random/s);
  });

  it("gives one answer on any number of threads", () => {
    const [one, two] = [1, 2].map((threads) => run(`dismantle tangle.txt --effort fast --threads ${threads} --csv`));
    expect(two).toMatchObject({ status: 0, stderr: "", stdout: one.stdout });
  });
});
