import { writeFileSync } from "node:fs";
import type { Bench } from "../bench.js";
import { atLeast, atMost, type Row, type Suite } from "../suite.js";

type Ends = (arc: number) => [string, string];

const SHAPES: Record<string, Ends> = {
  "two-way star": (arc) => (arc % 2 ? ["hub", `n${arc >> 1}`] : [`n${arc >> 1}`, "hub"]),
  "repeats among five nodes": (arc) => [`n${arc % 5}`, `n${(arc + 1) % 5}`],
};

const FORMATS: Record<string, { arcs: number; text(arcs: [string, string][]): string }> = {
  csv: { arcs: 2_000_000, text: (arcs) => `source,target\n${arcs.join("\n")}\n` },
  json: { arcs: 500_000, text: (arcs) => JSON.stringify(arcs.map(([source, target]) => ({ source, target }))) },
  dot: { arcs: 500_000, text: (arcs) => `digraph {\n${arcs.map((ends) => ends.join(" -> ")).join("\n")}\n}\n` },
};

function measure(bench: Bench, shape: string, format: string, count: number) {
  const path = bench.scratch(`${shape.replaceAll(" ", "-")}-${count}.${format}`);
  writeFileSync(path, FORMATS[format].text(Array.from({ length: count }, (_, arc) => SHAPES[shape](arc))));
  return bench.feedarc(["info", path, "--json"], { memory: true });
}

const rowOf = (shape: string, format: string): Row => ({
  name: `${shape}, ${format}`,
  run(bench) {
    const count = bench.smoke ? 200 : FORMATS[format].arcs;
    const [tenth, whole] = [count / 10, count].map((arcs) => measure(bench, shape, format, arcs));
    return {
      arcs: atLeast(JSON.parse(whole.stdout).arcs, count),
      seconds: whole.seconds,
      "time against a tenth": atMost(whole.seconds / tenth.seconds, 15),
      "memory against a tenth": atMost(whole.gigabytes / tenth.gigabytes, 15),
    };
  },
});

export const reading: Suite = {
  description: "`feedarc info` on a hub and on repeated arcs, each against a tenth of its size.",
  rows: () => Object.keys(SHAPES).flatMap((shape) => Object.keys(FORMATS).map((format) => rowOf(shape, format))),
};
