import type { PageData } from "../data.js";
import type { PackedAttribute, PackedNumbers } from "../pack.js";

export type PageGraph = ReturnType<typeof openGraph>;
export type Fact = [name: string, value: string];

interface Column {
  name: string;
  at(item: number): string;
}

/** The repeats of one arc. */
export interface Bundle {
  arcs: number[];
  weight: number;
}

/** Unpacks the graph, and answers questions about it. Marks and links count from 0 here, and -1 is "not drawn". */
export function openGraph(data: PageData) {
  function bytesOf(base64: string): Uint8Array {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    return bytes;
  }

  function unpack({ width, bytes: base64 }: PackedNumbers): Float64Array | Uint32Array {
    const bytes = bytesOf(base64);
    if (width === 8) return new Float64Array(bytes.buffer);
    const numbers = new Uint32Array(bytes.length / width);
    for (let i = 0; i < numbers.length; i++) {
      for (let byte = 0; byte < width; byte++) numbers[i] |= bytes[i * width + byte] << (8 * byte);
    }
    return numbers;
  }

  const decoder = new TextDecoder();

  function openColumn(attribute: PackedAttribute): Column {
    const { name } = attribute;
    if ("values" in attribute) return { name, at: (item) => String(attribute.values[item] ?? "") };
    const text = bytesOf(attribute.text);
    const ends = unpack(attribute.lengths);
    for (let i = 1; i < ends.length; i++) ends[i] += ends[i - 1];
    return { name, at: (item) => decoder.decode(text.subarray(ends[item - 1] ?? 0, ends[item])) };
  }

  const [nodeColumns, arcColumns] = [data.nodeAttributes, data.arcAttributes].map((packed) => packed.map(openColumn));
  const factsIn = (columns: Column[], item: number): Fact[] =>
    columns.map(({ name, at }): Fact => [name, at(item)]).filter(([, value]) => value !== "");

  const nodeCount = data.ids.length;
  const [sources, targets, roles, levels] = [data.sources, data.targets, data.roles, data.levels].map(unpack);
  const fromZero = (packed: PackedNumbers) => new Int32Array(unpack(packed)).map((place) => place - 1);
  const marks = fromZero(data.marks);
  const links = data.links ? fromZero(data.links) : new Int32Array(sources.length);
  const weights = data.weights && unpack(data.weights);

  function arcsBy(ends: ArrayLike<number>): (node: number) => Int32Array {
    const starts = new Int32Array(nodeCount + 1);
    for (let arc = 0; arc < ends.length; arc++) starts[ends[arc]]++;
    for (let node = 0; node < nodeCount; node++) starts[node + 1] += starts[node];
    const arcs = new Int32Array(ends.length);
    for (let arc = ends.length - 1; arc >= 0; arc--) arcs[--starts[ends[arc]]] = arc;
    return (node) => arcs.subarray(starts[node], starts[node + 1]);
  }
  const [arcsFrom, arcsTo] = [sources, targets].map(arcsBy);
  const weightOf = (arc: number): number => (weights ? weights[arc] : 1);
  const roleOf = (arc: number) => (["kept", "feedback", "unsolved"] as const)[roles[arc]];

  /** A shortest cycle that starts with the arc and goes on by kept arcs, or none. */
  function cycleThrough(arc: number): number[] {
    const [first, last] = [targets[arc], sources[arc]];
    const reachedBy = new Map([[first, arc]]);
    for (const node of reachedBy.keys()) {
      if (reachedBy.has(last)) break;
      if (levels[node] <= levels[last]) continue;
      for (const next of arcsFrom(node)) {
        if (roleOf(next) === "kept" && !reachedBy.has(targets[next])) reachedBy.set(targets[next], next);
      }
    }
    if (!reachedBy.has(last)) return [];
    const back: number[] = [];
    for (let node = last; node !== first; node = sources[back[back.length - 1]]) back.push(reachedBy.get(node) ?? arc);
    return [arc, ...back.reverse()];
  }

  // Lists show the weights that a file has, even if the search did not use them.
  const unusedWeights = weights
    ? undefined
    : ["weight", "value"].flatMap((wanted) => arcColumns.filter(({ name }) => name.toLowerCase() === wanted))[0];
  const listedWeightOf = (arc: number): number => (unusedWeights ? Number(unusedWeights.at(arc)) || 0 : weightOf(arc));

  /** Gathers the repeats of each arc, and puts the heaviest first. */
  function heaviestFirst(arcs: Iterable<number>): Bundle[] {
    const bundles = new Map<number, Bundle>();
    for (const arc of arcs) {
      const key = (sources[arc] * nodeCount + targets[arc]) * 3 + roles[arc];
      const bundle = bundles.get(key);
      if (!bundle) {
        bundles.set(key, { arcs: [arc], weight: listedWeightOf(arc) });
        continue;
      }
      bundle.arcs.push(arc);
      bundle.weight += listedWeightOf(arc);
    }
    return [...bundles.values()].sort((a, b) => b.weight - a.weight);
  }

  function arcsWhere(test: (arc: number) => boolean): number[] {
    const arcs: number[] = [];
    for (let arc = 0; arc < sources.length; arc++) if (test(arc)) arcs.push(arc);
    return arcs;
  }

  return {
    words: data.words,
    ids: data.ids,
    labels: data.labels ?? data.ids,
    weighted: weights !== undefined,
    partLevels: data.partLevels && unpack(data.partLevels),
    classOf: data.matrix && unpack(data.matrix.classOf),
    arcClassOf: data.matrix?.arcClasses && unpack(data.matrix.arcClassOf),
    nodeAttributes: (node: number) => factsIn(nodeColumns, node),
    arcAttributes: (arc: number) => factsIn(arcColumns, arc),
    sources,
    targets,
    roles,
    levels,
    marks,
    links,
    weightOf,
    listedWeightOf,
    roleOf,
    arcsFrom,
    arcsTo,
    arcsWhere,
    arcsBetween: (source: number, target: number) => [...arcsFrom(source)].filter((arc) => targets[arc] === target),
    cycleThrough,
    heaviestFirst,
  };
}
