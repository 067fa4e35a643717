import { describe, expect, test } from "vitest";
import { isProtected, openGraph } from "../src/index.js";
import { describeArc, groupsOf, matchRows, protectArcs } from "../src/internal.js";

function match(condition, values) {
  const notices = [];
  const rows = { count: values.length, noun: "row", columns: [{ name: "x", valueAt: (row) => values[row] }] };
  const mask = matchRows(condition, "all", rows, (notice) => notices.push(notice));
  return { matched: values.filter((_, row) => mask[row]), notices };
}

describe("conditions", () => {
  const dates = ["2023-12-31", "2024-01-31T23:30:00-05:00", "2024-02-01 00:10"];
  test.each([
    ["x=a", ["a", "b", "A", undefined], ["a"]],
    ["x=a,b", ["a", "b", "c"], ["a", "b"]],
    [" X == a , b ", ["a", "b", "c"], ["a", "b"]],
    ["x!=a,b", ["a", "b", "c", undefined], ["c", undefined]],
    ["x=", ["a", undefined], [undefined]],
    ["x!=", ["a", undefined], ["a"]],
    ['x="a,b",c', ["a", "a,b", "c"], ["a,b", "c"]],
    ["x=a=b,Vec<T>", ["a=b", "Vec<T>", "a"], ["a=b", "Vec<T>"]],
    ["x=2020", [2020, "2020", "2020.0", "02020", "20200"], [2020, "2020", "2020.0"]],
    ["x=7", ["007", "7"], ["7"]],
    ["x=1.1", ["1.1", "1.10"], ["1.1"]],
    ["x=true", [true, "TRUE", false], [true, "TRUE"]],
    ["x=dev", ['["dev","peer"]', '["peer"]', "[dev"], ['["dev","peer"]']],
    ["x>9", ["10", "9", 9.5, "1e3"], ["10", 9.5, "1e3"]],
    ["x<=-1", ["-1", "0", -2], ["-1", -2]],
    ["x<=2024-01-31", dates, dates.slice(0, 2)],
    ["x>2024-01", dates, dates.slice(2)],
    ["x>=2024", dates, dates.slice(1)],
    ["x>2024-02-01T01:00Z", dates, [dates[1]]],
    [["x>1", "x<3"], [1, 2, 3], [2]],
  ])("%s", (condition, values, matched) => expect(match(condition, values)).toEqual({ matched, notices: [] }));

  test.each([
    ["x", /not a condition/],
    ["=a", /not a condition/],
    ["x=>3", /not a condition/],
    ["x<>3", /not a condition/],
    ["x>abc", /needs a number, or a date/],
    ["x>2024-13-01", /needs a number, or a date/],
    ["y=a", /named "y". The names are "x"/],
    ["x>2024-01-01", /holds no ISO date, but text such as "31\/01\/2024"/],
  ])("%s is refused", (condition, message) => expect(() => match(condition, ["31/01/2024"])).toThrow(message));

  test("a value that matches nothing, and cells that cannot be compared, get a notice", () => {
    expect(match("x!=no,YES", ["NO", "YES"]).notices).toEqual([expect.stringMatching(/value "no".* are "NO", "YES"/)]);
    expect(match("x>0", ["1", "NA"]).notices).toEqual([expect.stringMatching(/false for 1 row .*"NA"/)]);
  });
});

describe("groups", () => {
  test.each([
    ["folder", { "a/b/c.ts": "a/b", "./a/d.ts": "a", "a\\b\\e.ts": "a/b", "top.ts": "." }],
    ["folder:1", { "a/b/c.ts": "a", "/usr/lib/x": "/usr", "top.ts": "." }],
    ["folder", { "a.ts": ".", "b.test.ts": "." }],
    ["folder", { "app.db": "app.db", "app.db.models": "app.db", "app.main": "app" }],
    ["folder:2", { "crate::a::b::c": "crate::a", "crate::z::y": "crate::z" }],
    ["package", { "node_modules/x/i.js": "x", "node_modules/x/node_modules/@s/y/i.js": "@s/y", "src/a.js": "." }],
    ["package", { "packages/x/src/apps/y/a.ts": "packages/x", "@s/y/sub": "@s/y", fs: "fs", "index.js": "." }],
    ["package", { "com.acme.db.Table": "com.acme.db", "com.acme.Outer.Inner": "com.acme", "com.acme.A$1": "com.acme" }],
    ["package", { "ex.org/client@v1.4.0": "ex.org/client", "ex.org/app": "ex.org/app", "go@1.22": "go" }],
    ["/^[^@]+/", { "a@1": "a", "@x": undefined }],
    ["/^(src|lib)/(?<group>\\w+)/i", { "SRC/a/b": "a" }],
  ])("%s of %j", (how, expected) => {
    const { graph } = openGraph({ nodes: Object.keys(expected), links: [] });
    expect(groupsOf(graph, how)).toEqual(Object.values(expected));
  });

  test("an attribute beats what the id shows", () => {
    const { graph } = openGraph({ nodes: [{ id: "packages/a/x", package: "@s/a" }, "packages/b/y"], links: [] });
    expect(groupsOf(graph, "package")).toEqual(["@s/a", "packages/b"]);
  });

  test.each(["team", "folder:0", "/(/", "/z/"])("%s is refused", (groupBy) => {
    expect(() => openGraph([["a", "b"]], { groupBy })).toThrow(/Cannot group by/);
  });
});

describe("choosing", () => {
  const arcs = [
    { from: "x/1", to: "x/2", kind: "static" },
    { from: "z/1", to: "x/1", kind: "type" },
    { from: "x/2", to: "y/1", kind: "static", line: 3 },
    { from: "x/2", to: "y/1", kind: "dev" },
    { from: "y/1", to: "y/1", kind: "static" },
  ];
  const listed = (graph) => Array.from(graph.sources, (_, arc) => describeArc(graph, arc));
  const indices = (options) => listed(openGraph(arcs, options).graph).map(({ index }) => index);

  test("arcs keep their index, row and original ends through every step", () => {
    const { graph } = openGraph(arcs, { where: "kind!=type", groupBy: "folder", simple: true, reverse: true });
    expect(graph.ids).toEqual(["x", "y"]);
    const original = { source: "y/1", target: "x/2" };
    expect(listed(graph)).toEqual([
      { index: 2, source: "y", target: "x", weight: 1, original, attributes: { kind: "static", line: 3 } },
    ]);
  });

  test("conditions can name the ends, and the attributes that a node table adds", () => {
    const nodes = {
      header: ["team", "file", "name"],
      rows: ["x/1", "x/2", "y/1", "z/1"].map((id) => [id[0], id, `#${id}`]),
    };
    expect(indices({ where: "source=x/2" })).toEqual([2, 3]);
    expect(indices({ where: "target.team=x", nodes })).toEqual([0, 1]);
    expect(openGraph(arcs, { nodes, where: "kind=dev" }).graph.labels).toEqual(["#x/2", "#y/1"]);
    expect(openGraph(arcs, { nodes, groupBy: "team" }).graph.ids).toEqual(["x", "z", "y"]);
    expect(() => openGraph(arcs, { nodes: [{ id: "q" }] })).toThrow(/No column of the node table/);
    const twice = [1, 2].map((team) => ({ id: "x/1", team }));
    expect(() => openGraph(arcs, { nodes: twice })).toThrow(/two different rows/);
  });

  test("leaving out self-loops keeps their nodes and the repeated arcs", () => {
    expect(indices({ ignoreSelfLoops: true })).toEqual([0, 1, 2, 3]);
    expect(openGraph([["a", "a"]], { ignoreSelfLoops: true }).graph.ids).toEqual(["a"]);
  });

  test("protection is per arc, and survives merging", () => {
    const flags = (options) => {
      const { graph } = openGraph(arcs, options);
      return Array.from(graph.sources, (_, arc) => +isProtected(graph, arc));
    };
    expect(flags({ keepWhere: ["kind=dev", "kind=type"] })).toEqual([0, 1, 0, 1, 0]);
    expect(flags({ keepWhere: "kind=dev", simple: true })).toEqual([0, 0, 1]);
    expect(() => protectArcs(openGraph(arcs, { keepWhere: "kind=static" }).graph)).toThrow(/--ignore-self-loops/);
    const { graph } = openGraph(arcs, { groupBy: "folder" });
    expect([...protectArcs(graph, [["z/1", "x/1"]]).weights]).toEqual([Infinity, 1, 1]);
    expect([...protectArcs(graph, [["x", "y"]]).weights]).toEqual([1, Infinity, Infinity]);
  });

  test("only the chosen arcs need a weight", () => {
    const { graph } = openGraph(arcs, { where: "line=3", weight: "line" });
    expect([...graph.weights]).toEqual([3]);
  });

  test("options that chose a graph do not choose it again", () => {
    const options = { where: "source!=z/1", groupBy: "folder", reverse: true };
    const { graph } = openGraph(arcs, options);
    expect(openGraph(graph, options).graph).toBe(graph);
  });

  test("a graph passes untouched when nothing is chosen", () => {
    const { graph } = openGraph(arcs);
    expect(openGraph(graph, { where: [] }).graph).toBe(graph);
  });
});
