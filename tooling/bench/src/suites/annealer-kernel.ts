import { generate } from "@feedarc/generators";
import { identityOrder, Random } from "@feedarc/graph-core";
// Neither kernel is public, so they come from the annealer's sources.
import { type Kernel, WasmKernel } from "../../../../packages/annealer/src/tuned/kernel.js";
import { playAlone } from "../../../../packages/annealer/src/tuned/round.js";
import { scale } from "../../../../packages/annealer/src/tuned/scale.js";
import { ReferenceKernel } from "../../../../packages/annealer/test/reference-kernel.js";
import { atLeast, type Row, type Suite } from "../suite.js";

function roundsPerSecond(kernel: Kernel, rounds: number): number {
  const random = new Random();
  const common = { heat: { floor: 0.3, perStrength: 0 }, cuts: Int32Array.of(0, kernel.order.length) };
  let started = 0;
  for (let round = 0; round < 2 * rounds; round++) {
    if (round === rounds) started = performance.now();
    playAlone(kernel, { ...common, round, seed: random.uint32() });
  }
  return (1000 * rounds) / (performance.now() - started);
}

const row = (nodes: number, density: number): Row => ({
  name: `er-${nodes}-${density}`,
  run({ smoke }) {
    const input = generate({ model: "er", nodes: smoke ? 100 : nodes, density, seed: 1 });
    const { graph } = scale(input, identityOrder(input.nodeCount));
    const plain = roundsPerSecond(new ReferenceKernel(graph), 300);
    const tuned = roundsPerSecond(new WasmKernel(graph), 300);
    return { TypeScript: plain, WebAssembly: tuned, "times as fast": atLeast(tuned / plain, 1) };
  },
});

export const annealerKernel: Suite = {
  description: "Rounds per second of the annealer's kernel and of the same rounds in TypeScript, on one thread.",
  rows: () => [row(10_000, 5), row(2000, 25)],
};
