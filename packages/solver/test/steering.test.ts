// Pins, preferences and starts, against every order of a few nodes.
import { graphFromArcs } from "@feedarc/graph-core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError, ProtectedCycleError, parseResult, solve, solveSync, verify } from "../src/index.js";
import { randomArcs } from "./graphs.js";

const NODES = [..."abcde"];
const node = fc.constantFrom(...NODES);
const smallArcs = fc.array(fc.tuple(node, node), { maxLength: 12, size: "max" });
const arcsFrom = (text) => text.split(" ").map(([source, target]) => [source, target]);
const indicesOf = (result) => result.feedbackArcs.map(({ index }) => index);
const idsOf = (result) => result.nodes.map(({ id }) => id);

const ordersOf = (nodes) =>
  nodes.length === 0
    ? [[]]
    : nodes.flatMap((head) => ordersOf(nodes.filter((n) => n !== head)).map((rest) => [head, ...rest]));
const ORDERS = ordersOf(NODES);

/** The smallest sets that hold an order's backward arcs and the `forced` ones. */
function smallestSets(arcs, forced = () => false) {
  const sets = ORDERS.map((order) =>
    arcs.flatMap((arc, index) => (forced(arc) || order.indexOf(arc[0]) >= order.indexOf(arc[1]) ? index : [])),
  );
  const least = Math.min(...sets.map((set) => set.length));
  return sets.filter((set) => set.length === least);
}

describe.each([
  ["solve", solve],
  ["solveSync", solveSync],
])("%s", (_, run) => {
  test("cuts the fewest arcs that the pins allow, and lists the pinned nodes at the ends", async () => {
    const pins = fc.tuple(fc.shuffledSubarray(NODES, { maxLength: 3 }), fc.nat(3));
    const property = fc.asyncProperty(smallArcs, pins, async (arcs, [pinned, split]) => {
      const [first, last] = [pinned.slice(0, split), pinned.slice(split)];
      const graph = graphFromArcs(arcs, NODES);
      const result = await run(graph, { first, last, ...(run === solve && { certificate: true }) });
      const best = smallestSets(arcs, ([source, target]) => first.includes(target) || last.includes(source));
      expect(best).toContainEqual(indicesOf(result));
      expect(result).toMatchObject({ optimal: true, lowerBound: best[0].length });
      expect([idsOf(result).slice(0, first.length), idsOf(result).slice(NODES.length - last.length)]).toEqual([
        first,
        last,
      ]);
      expect(verify(graph, parseResult(JSON.stringify(result))).problems).toEqual([]);
    });
    await fc.assert(property, { numRuns: 40 });
  });

  test("takes the source's preference among the smallest answers", async () => {
    const property = fc.asyncProperty(smallArcs, fc.array(fc.nat(5000), { minLength: 1 }), async (arcs, values) => {
      const preference = Float64Array.from(arcs, (_, index) => values[index % values.length]);
      const total = (set) => set.reduce((sum, index) => sum + preference[index], 0);
      const found = indicesOf(await run({ ...graphFromArcs(arcs), preference }));
      const best = smallestSets(arcs);
      expect([found.length, total(found)]).toEqual([best[0].length, Math.min(...best.map(total))]);
    });
    await fc.assert(property, { numRuns: 40 });
  });

  test("after a node is added, changes the fewest of the old arcs that an optimum can", async () => {
    const property = fc.asyncProperty(smallArcs, fc.nat(), async (arcs, seed) => {
      const isOld = (arc) => !arc.includes("e");
      const old = arcs.filter(isOld);
      const start = await run(graphFromArcs(old, [..."abcd"]), { seed, ties: "random" });
      const grown = [...old, ...arcs.filter((arc) => !isOld(arc))];
      const changes = (set) =>
        old.filter((_, index) => set.includes(index) !== indicesOf(start).includes(index)).length;
      const best = smallestSets(grown);
      const found = indicesOf(await run(graphFromArcs(grown, NODES), { start }));
      expect([found.length, changes(found)]).toEqual([best[0].length, Math.min(...best.map(changes))]);
    });
    await fc.assert(property, { numRuns: 60 });
  });

  test("keeps the cuts and the order of a start when a leaf comes and a leaf goes", async () => {
    const core = randomArcs(40, 110);
    const start = await solve([...core, ["n1", "gone"]], { seed: 7, ties: "random" });
    const result = await run([...core, ["new", "n2"]], { start });
    expect(indicesOf(result)).toEqual(indicesOf(start));
    expect(idsOf(result).filter((id) => id !== "new")).toEqual(idsOf(start).filter((id) => id !== "gone"));
  });

  test("protects by a function, which sees the caller's ids and fields, and verify knows it", async () => {
    const arcs = [1, 2, 3].map((source) => ({ source, target: (source % 3) + 1, ...(source === 3 && { firm: true }) }));
    const result = await run(arcs, { keepWhere: (arc) => arc.firm || arc.source === 1 });
    expect(indicesOf(result)).toEqual([1]);
    const forged = { ...(await run(arcs)), options: result.options };
    expect(verify(arcs, forged).problems).toEqual([expect.stringMatching(/cuts the protected arc/)]);
  });
});

test("a start that is too large to prove loses far fewer cuts to a new node than a fresh solve does", () => {
  const arcs = randomArcs(400, 800);
  const start = solveSync(arcs, { effort: "default" });
  const grown = [
    ...arcs,
    ...arcs.slice(0, 3).flatMap(([a, b]) => [
      [b, "x"],
      ["x", a],
    ]),
  ];
  const lostIn = (result) => indicesOf(start).filter((index) => !indicesOf(result).includes(index)).length;
  expect(2 * lostIn(solveSync(grown, { start }))).toBeLessThan(lostIn(solveSync(grown)));
});

test("a preference also chooses among fractional weights, and never costs more", () => {
  const graph = graphFromArcs([
    ["a", "b", 0.5],
    ["b", "c", 0.51],
    ["c", "a", 0.5],
  ]);
  expect(indicesOf(solveSync({ ...graph, preference: Float64Array.of(5, 0, 9) }))).toEqual([0]);
  expect(indicesOf(solveSync({ ...graph, preference: Float64Array.of(9, 0, 5) }))).toEqual([2]);
});

test("verify refuses a result that ignores its pins, or that needs pins it does not record", () => {
  const arcs = arcsFrom("ab bc");
  const pinned = solveSync(arcs, { first: "b" });
  expect(verify(arcs, { ...solveSync(arcs), options: pinned.options }).problems).toEqual([
    expect.stringMatching(/a -> b enters/),
  ]);
  expect(verify(arcs, { ...pinned, options: {} }).problems[0]).toMatch(/not minimal/);
});

test("pins may be numbers, labels or lists with commas, and a bad one is named", () => {
  expect(
    idsOf(
      solveSync(
        [
          [1, 2],
          [2, 3],
        ],
        { first: 3, last: new Set([1]) },
      ),
    ),
  ).toEqual([3, 2, 1]);
  const graph = {
    ...graphFromArcs([
      ["a", "b"],
      ["b", "c,d"],
    ]),
    labels: ["Ann", "b", "c,d"],
  };
  expect(solveSync(graph, { first: "c,d", last: "b, Ann" }).options).toMatchObject({
    first: ["c,d"],
    last: ["b", "a"],
  });
  expect(() => solveSync(graph, { first: "x" })).toThrow(/first lists "x", which is no node/);
  expect(() => solveSync(graph, { first: "a", last: "Ann" })).toThrow(/both first and last/);
  expect(() => solveSync(graph, { first: "b", keep: [["a", "b"]] })).toThrow(/protected arc a -> b enters/);
});

test("a protected cycle is a field of its error", async () => {
  const keep = [
    [1, 2],
    [2, 1],
  ];
  const error = await solve([[0, 1], ...keep], { keep }).catch((thrown) => thrown);
  expect([error instanceof ProtectedCycleError, error instanceof InputError]).toEqual([true, true]);
  expect(error).toMatchObject({ name: "InputError", cycle: [1, 2], arcs: [1, 2] });
});

test("a field that no arc has, and a start that shares no node, are notices", () => {
  const notices = [];
  const start = solveSync(arcsFrom("xy"));
  const { cost } = solveSync(arcsFrom("ab ba"), {
    keepWhere: "firm=true",
    start,
    onNotice: (text) => notices.push(text),
  });
  expect([cost, ...notices]).toEqual([
    1,
    expect.stringMatching(/named "firm"/),
    expect.stringMatching(/shares no node/),
  ]);
});
