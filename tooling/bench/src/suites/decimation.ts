import type { Ensemble } from "@feedarc/generators";
import { graphRows } from "../graphs.js";
import { atMost, type Row, type Suite } from "../suite.js";

const ensembleRow = (method: string, model: Ensemble, fraction: number): Row => ({
  name: `${method}, ${model}-10000-5`,
  run(bench) {
    const { result, seconds } = bench.solve(bench.generated(model, 10_000, 5), ["--method", method]);
    return { cost: result.cost, fraction: atMost(result.cost / result.graph.arcs, fraction), seconds };
  },
});

const networkRows = () =>
  graphRows({ "Wiki-Vote": 3040, "p2p-Gnutella31": 2269 }, (bench, path, published) => {
    const { result, seconds } = bench.solve(path, ["--method", "bpd-e", "--simple"]);
    return {
      cost: atMost(result.cost, Math.floor(1.05 * published)),
      fraction: result.cost / result.graph.arcs,
      seconds,
    };
  });

export const decimation: Suite = {
  description: "Decimation with default options: random graphs against the paper, and networks within 5% of its costs.",
  rows: () => [
    ensembleRow("bpd-e", "er", 0.1445),
    ensembleRow("bpd-e", "brr", 0.241),
    ensembleRow("bpd-r", "brr", 0.246),
    ...networkRows().map((row) => ({ ...row, name: `bpd-e, ${row.name} --simple` })),
  ],
};
