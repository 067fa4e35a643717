import { atLeast, atMost, type Row, type Suite, yesOrNo } from "../suite.js";

const row = (name: string, published: [cost: number, bound: number], target = published): Row => ({
  name,
  run(bench) {
    const flags = [...(bench.smoke ? [] : ["--weighted"]), ...bench.timeLimit(10)];
    const { result, seconds } = bench.solve(bench.data(`connectome/${name}.tsv`), flags);
    return {
      cost: atMost(result.cost, target[0]),
      bound: atLeast(result.lowerBound, target[1]),
      proved: yesOrNo(result.optimal),
      "published cost": published[0],
      "published bound": published[1],
      seconds,
    };
  },
});

export const connectomes: Suite = {
  description: "`--weighted --time-limit 10` on two connectomes, beside the published cost and bound.",
  rows: () => [row("worm", [509, 500]), row("larva", [39_340, 35_394], [39_161, 38_750])],
};
