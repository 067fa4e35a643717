// One graph in each format whose end can be recognised: 1 -> 2 weighs 5, 2 -> 3 weighs 0.5, 3 -> 1 weighs 2, and 4 is alone.
const arcs = [
  [1, 2, 5],
  [2, 3, 0.5],
  [3, 1, 2],
];
const ids = [1, 2, 3, 4];
const eachArc = (write: (source: number, target: number, weight: number) => string) =>
  arcs.map(([source, target, weight]) => write(source, target, weight)).join("\n");
const eachNode = (write: (id: number) => string) => ids.map(write).join("\n");
const links = arcs.map(([source, target, weight]) => ({ source, target, weight }));
const matrix = "0 5 0 0\n0 0 0.5 0\n2 0 0 0\n0 0 0 0\n";
const json = (value: unknown) => JSON.stringify(value, null, 1);

export const SAMPLES: [name: string, format: string, text: string][] = [
  [
    "GML",
    "gml",
    `Creator "x"\ngraph [ directed 1\n${eachNode((id) => `node [ id ${id} ]`)}\n${eachArc((s, t, w) => `edge [ source ${s} target ${t} value ${w} ]`)}]`,
  ],
  ["DOT", "dot", `/* c */ digraph "g" {\n${eachArc((s, t, w) => `${s} -> ${t} [weight=${w}]`)}; 4 }`],
  [
    "GraphML",
    "graphml",
    `<graphml><key id="d" for="edge" attr.name="weight"/><graph edgedefault="directed">${eachNode((id) => `<node id="${id}"/>`)}${eachArc((s, t, w) => `<edge source="${s}" target="${t}"><data key="d">${w}</data></edge>`)}</graph></graphml>`,
  ],
  [
    "GEXF",
    "gexf",
    `<?xml version="1.0"?><gexf><graph defaultedgetype="directed"><nodes>${eachNode((id) => `<node id="${id}"/>`)}</nodes><edges>${eachArc((s, t, w) => `<edge source="${s}" target="${t}" weight="${w}"/>`)}</edges></graph></gexf>`,
  ],
  ["Pajek matrix", "pajek", `*Vertices 4\n*Matrix\n${matrix}`],
  ["DIMACS", "dimacs", `c x\np sp 4 3\n${eachArc((s, t, w) => `a ${s} ${t} ${w}`)}`],
  ["LOLIB", "lolib", `A title\n4\n9${matrix.slice(1)}`],
  [
    "Matrix Market",
    "mtx",
    `%%MatrixMarket matrix coordinate real general\n%\n4 4 3\n${eachArc((s, t, w) => `${s} ${t} ${w}`)}`,
  ],
  ["networkx", "json", json({ directed: true, nodes: ids.map((id) => ({ id })), edges: links })],
  [
    "networkx adjacency",
    "json",
    json({
      nodes: ids.map((id) => ({ id })),
      adjacency: [...links.map(({ target, weight }) => [{ id: target, weight }]), []],
    }),
  ],
  [
    "d3 by place",
    "json",
    json({
      nodes: ids.map((id) => ({ name: `${id}` })),
      links: arcs.map(([s, t, value]) => ({ source: s - 1, target: t - 1, value })),
    }),
  ],
  [
    "graphology",
    "json",
    json({
      nodes: ids.map((key) => ({ key, attributes: { id: "x" } })),
      edges: links.map(({ weight, ...ends }) => ({ ...ends, attributes: { weight } })),
    }),
  ],
  [
    "graphlib",
    "json",
    json({
      options: { directed: true },
      nodes: ids.map((v) => ({ v })),
      edges: arcs.map(([v, w, weight]) => ({ v, w, value: { weight } })),
    }),
  ],
  [
    "Cytoscape",
    "json",
    json({ elements: { nodes: ids.map((id) => ({ data: { id } })), edges: links.map((data) => ({ data })) } }),
  ],
  ["JSON Graph", "json", json({ graph: { nodes: { 1: {}, 2: {}, 3: {}, 4: {} }, edges: links } })],
  ["successor weights", "json", json({ 1: { 2: 5 }, 2: { 3: 0.5 }, 3: { 1: { weight: 2 } }, 4: {} })],
];
