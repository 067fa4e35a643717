import { multigraphs } from "@feedarc/config/small-graphs";
import { costOfOrder, identityOrder, Random } from "@feedarc/graph-core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Cutter } from "../src/tuned/cuts.js";
import { WasmKernel } from "../src/tuned/kernel.js";
import { playAlone } from "../src/tuned/round.js";
import { scale } from "../src/tuned/scale.js";
import { ReferenceKernel } from "./reference-kernel.js";

test("the kernel plays the same rounds as the reference, and its running cost survives a recount", () => {
  const graphs = fc.oneof(multigraphs(60, 200), multigraphs(25, 500, fc.nat(9)));
  fc.assert(
    fc.property(graphs, fc.integer({ min: 1, max: 4 }), (input, stretches) => {
      fc.pre(input.nodeCount > 1);
      const { graph } = scale(input, identityOrder(input.nodeCount));
      const [tuned, plain] = [new WasmKernel(graph), new ReferenceKernel(graph)];
      const random = new Random();
      const cutter = new Cutter(tuned, stretches, random);
      for (let round = 0; round < 25; round++) {
        const plan = {
          round,
          heat: { floor: 0.6, perStrength: 0.2 },
          seed: random.uint32(),
          cuts: cutter.cutsFor(round),
        };
        playAlone(tuned, plan);
        playAlone(plain, plan);
        expect(tuned.cost).toBe(costOfOrder(graph, tuned.order));
      }
      expect([tuned.order.slice(), tuned.tried, tuned.accepted]).toEqual([plain.order, plain.tried, plain.accepted]);
      expect(tuned.order.toSorted()).toEqual(identityOrder(graph.nodeCount));
      tuned.release();
    }),
  );
});
