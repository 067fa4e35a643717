import { readFileSync } from "node:fs";
import { join } from "node:path";
import { dataFolder } from "@feedarc/config/testing";
import type { Bench, Solved } from "./bench.js";
import type { Figures, Row } from "./suite.js";

/** The public graphs that suites name, with their paths in the data folder. */
const GRAPHS = {
  "food web": "paper/baywet.paj",
  neural: "paper/celegansneural.gml",
  circuit: "paper/s838_st.txt",
  "Wiki-Vote": "paper/Wiki-Vote.txt",
  "p2p-Gnutella31": "paper/p2p-Gnutella31.txt",
  enron: "law/enron.txt",
  wordassociation: "law/wordassociation-2011.txt",
  ibm01: "ibm/ibm01.al",
  "er-10000-5": "random/er-10000-5.txt",
  "madge-semver": "formats/madge-semver.json",
};

export type GraphName = keyof typeof GRAPHS;

export const pathOf = (bench: Bench, name: GraphName): string => bench.data(GRAPHS[name]);

/** A row for each named graph. `run` gets the graph's path and its entry in `targets`. */
export function graphRows<Target>(
  targets: Partial<Record<GraphName, Target>>,
  run: (bench: Bench, path: string, target: Target, name: string) => Figures,
): Row[] {
  return (Object.entries(targets) as [GraphName, Target][]).map(([name, target]) => ({
    name,
    run: (bench) => run(bench, pathOf(bench, name), target, name),
  }));
}

/** A line of known.tsv, or one of records.tsv about `solve`. */
export interface Known {
  file: string;
  cost: number;
  isOptimum: boolean;
}

/** A row for each wanted line, solved under a time limit. A bound above the known cost is an error. */
export function knownRows(
  wanted: (known: Known) => boolean,
  seconds: number,
  figures: (solved: Solved, known: Known) => Figures,
): Row[] {
  const linesOf = (name: string): string[] => readFileSync(join(dataFolder, name), "utf8").trim().split("\n").slice(1);
  const recorded = linesOf("records.tsv").flatMap((line) => /^solve\t(.*)/.exec(line)?.[1] ?? []);
  const lines = [...linesOf("known.tsv"), ...recorded];
  return lines.flatMap((line) => {
    const [file, flags, cost, kind] = line.split("\t");
    const known = { file, cost: Number(cost), isOptimum: kind === "optimum" };
    function run(bench: Bench): Figures {
      // The graph of a smoke run has no weights.
      const solved = bench.solve(bench.data(file), [
        ...(flags && !bench.smoke ? flags.split(" ") : []),
        ...bench.timeLimit(seconds),
      ]);
      const { lowerBound } = solved.result;
      if (!bench.smoke && lowerBound > known.cost) throw new Error(`the bound ${lowerBound} exceeds the known ${cost}`);
      return figures(solved, known);
    }
    return wanted(known) ? { name: `${file} ${flags}`.trim(), run } : [];
  });
}
