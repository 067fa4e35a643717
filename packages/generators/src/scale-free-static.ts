// The static model of Goh, Kahng and Kim, directed as in Zhao & Zhou (2016), Appendix F.
import type { Random } from "@feedarc/graph-core";
import { AliasTable } from "./alias-table.js";
import { arcCountOf, exponentsOf, type GenerateOptions } from "./options.js";
import { mendClashes, type Recipe } from "./wiring.js";

export function scaleFreeStatic(options: GenerateOptions): Recipe {
  const { nodes } = options;
  const arcCount = arcCountOf(options);
  const exponents = exponentsOf(options, 2);

  const draw = (random: Random) => {
    const [targetLaw, sourceLaw] = exponents.map((gamma) => {
      const weights = new Float64Array(nodes).map((_, rank) => (rank + 1) ** (-1 / (gamma - 1)));
      return new AliasTable(random.shuffle(weights));
    });
    const sources = new Int32Array(arcCount);
    const targets = new Int32Array(arcCount);
    const drawArc = (arc: number) => {
      sources[arc] = sourceLaw.draw(random);
      targets[arc] = targetLaw.draw(random);
    };
    for (let arc = 0; arc < arcCount; arc++) drawArc(arc);
    return { arcs: { sources, targets }, drawArc };
  };

  return {
    halfArcs: (random) => draw(random).arcs,
    arcs(random) {
      const { arcs, drawArc } = draw(random);
      const { pairs, clashes } = mendClashes(nodes, arcs, random);
      // A hub can draw more half-arcs than there are nodes to take them. Those arcs are drawn again.
      for (const arc of clashes) {
        do drawArc(arc);
        while (!pairs.add(arcs.sources[arc], arcs.targets[arc]));
      }
      return arcs;
    },
  };
}
