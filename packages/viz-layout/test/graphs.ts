import { arcsOf, feedbackOfOrder, type Graph, graphFromArcs, identityOrder, inputIndexOf } from "@feedarc/graph-core";
import fc from "fast-check";

/** The result that cuts every arc which points backward among the nodes as they are numbered. */
export function resultOf(graph: Graph) {
  const feedback = arcsOf(feedbackOfOrder(graph, identityOrder(graph.nodeCount)));
  const feedbackArcs = Array.from(feedback, (arc) => ({
    index: inputIndexOf(graph, arc),
    source: graph.ids[graph.sources[arc]],
    target: graph.ids[graph.targets[arc]],
    weight: 1,
  }));
  return { feedbackArcs };
}

/** From arcs such as "a>b b>c". */
export const graphOf = (arcs: string): Graph =>
  graphFromArcs(arcs.split(" ").map((arc) => arc.split(">") as [string, string]));

export const ringOf = (size: number, prefix = ""): [string, string][] =>
  Array.from({ length: size }, (_, node) => [`${prefix}${node}`, `${prefix}${(node + 1) % size}`]);

/** With self-loops, repeats, opposite pairs and isolated nodes. */
export const graphs = (maxNodes: number, maxArcs: number, minArcs = 0) =>
  fc
    .tuple(
      fc.uniqueArray(fc.string({ maxLength: 30, size: "max" }), { minLength: 1, maxLength: maxNodes, size: "max" }),
      fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: minArcs, maxLength: maxArcs, size: "max" }),
    )
    .map(([ids, arcs]) =>
      graphFromArcs(
        arcs.map(([source, target]) => [ids[source % ids.length], ids[target % ids.length]]),
        ids,
      ),
    );

export const HOSTILE_NAMES = [
  "</script><script>window.injected = true</script>",
  '<img src=x onerror="window.injected = true">',
  "__proto__",
  "a & b ]]> <!--",
  "bell\u0007 \ud800 $& 食物網",
];

export const hostileGraph = (): Graph =>
  graphFromArcs(HOSTILE_NAMES.map((name, i) => [name, HOSTILE_NAMES[(i + 1) % HOSTILE_NAMES.length]]));

/** The attributes of the group that holds one kind of arc, and the number of lines in it. */
export function arcGroup(svg: string, kind: string): { tag: string; lines: number } {
  const [, tag = "", body = ""] = new RegExp(`<g class="arcs ${kind}"([^>]*)>(.*?)\n</g>`, "s").exec(svg) ?? [];
  return { tag, lines: body.split("data-link").length - 1 };
}
