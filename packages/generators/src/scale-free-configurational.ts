// Independent power-law in- and out-degrees, glued at random: Zhao & Zhou (2016), Appendix F.
import { InputError, type Random } from "@feedarc/graph-core";
import { AliasTable } from "./alias-table.js";
import { arcCountOf, checkWhole, exponentsOf, type GenerateOptions, MAX_ARCS } from "./options.js";
import { meanOf, powerLaw, powerLawOfMean } from "./power-law.js";
import { type Arcs, halfArcsOf, mendClashes, type Recipe } from "./wiring.js";

const DEFAULT_MIN_DEGREE = 2;
/** Degrees that no graph has are drawn afresh, until this many arcs have been tried, or `MAX_DRAWS` graphs. */
const ARCS_TO_TRY = 200_000;
const MAX_DRAWS = 100;

export function scaleFreeConfigurational(options: GenerateOptions): Recipe {
  const { nodes } = options;
  const halfArcs = options.density === undefined ? withLeastDegree(options) : withDensity(options);
  return {
    halfArcs,
    arcs(random) {
      for (let draws = 0, tried = 0; draws < MAX_DRAWS && tried < ARCS_TO_TRY; draws++) {
        const arcs = halfArcs(random);
        if (mendClashes(nodes, arcs, random).clashes.length === 0) return arcs;
        tried += arcs.sources.length;
      }
      throw new InputError(
        `The degrees drawn do not fit on ${nodes} nodes without repeated arcs. ` +
          "Add nodes, lower the degrees or raise the exponents.",
      );
    },
  };
}

function maxDegreeOf({ nodes, maxDegree }: GenerateOptions, typical: number): number {
  const most = maxDegree ?? Math.min(nodes - 1, Math.max(Math.floor(Math.sqrt(nodes)), Math.ceil(2 * typical)));
  checkWhole("maximum degree", most, Math.ceil(typical), nodes - 1);
  return most;
}

const drawDegrees = (nodes: number, law: AliasTable, random: Random) =>
  new Int32Array(nodes).map(() => law.draw(random));
const sumOf = (degrees: Int32Array) => degrees.reduce((sum, degree) => sum + degree, 0);

/** The paper's recipe: random half-arcs of the more numerous kind turn into the other kind. */
function withLeastDegree(options: GenerateOptions): (random: Random) => Arcs {
  const { nodes, minDegree = DEFAULT_MIN_DEGREE } = options;
  checkWhole("minimum degree", minDegree, 1, MAX_ARCS);
  if (nodes <= 2 * minDegree) {
    throw new InputError(`A minimum degree of ${minDegree} needs over ${2 * minDegree} nodes. Lower it or add nodes.`);
  }
  const most = maxDegreeOf(options, minDegree);
  const laws = exponentsOf(options, 1).map((gamma) => powerLaw(gamma, minDegree, most));
  arcCountOf({ ...options, density: (meanOf(laws[0]) + meanOf(laws[1])) / 2 });
  const tables = laws.map((law) => new AliasTable(law));
  return (random) => {
    const degrees = tables.map((table) => drawDegrees(nodes, table, random));
    for (let total = sumOf(degrees[0]) + sumOf(degrees[1]); total % 2 === 1; ) {
      const [side, node] = [random.below(2), random.below(nodes)];
      total -= degrees[side][node];
      degrees[side][node] = tables[side].draw(random);
      total += degrees[side][node];
    }
    const [heads, tails] = degrees.map((each) => random.shuffle(halfArcsOf(each)));
    const ends = new Int32Array(heads.length + tails.length);
    ends.set(heads);
    ends.set(tails, heads.length);
    return { sources: random.shuffle(ends.slice(ends.length / 2)), targets: ends.slice(0, ends.length / 2) };
  };
}

/** Each law starts where its mean is the density, and single degrees are drawn again until the sums are exact. */
function withDensity(options: GenerateOptions): (random: Random) => Arcs {
  const { nodes, minDegree } = options;
  if (minDegree !== undefined) {
    throw new InputError("In the sfc model the density sets the minimum degree. Give only one of the two.");
  }
  const arcCount = arcCountOf(options);
  const mean = arcCount / nodes;
  const most = maxDegreeOf(options, mean);
  const tables = exponentsOf(options, 1).map((gamma) => new AliasTable(powerLawOfMean(gamma, mean, most)));
  return (random) => {
    const [targets, sources] = tables.map((table) => {
      const degrees = drawDegrees(nodes, table, random);
      for (let excess = sumOf(degrees) - arcCount; excess !== 0; ) {
        const node = random.below(nodes);
        const change = table.draw(random) - degrees[node];
        if (change * excess >= 0) continue;
        const step = Math.sign(change) * Math.min(Math.abs(change), Math.abs(excess));
        degrees[node] += step;
        excess += step;
      }
      return halfArcsOf(degrees);
    });
    return { sources, targets: random.shuffle(targets) };
  };
}
