import fc from "fast-check";
import { expect, it } from "vitest";
import { formatJson, jsonPieces } from "../output/json.js";
import { parseLargeJson } from "./large-json.js";

it("parses in parts what JSON.parse reads whole, in any layout", () => {
  const awkward = fc.constantFrom('"', "\\", '\\"', ",", ":", "]}", "é", "__proto__");
  const value = fc.oneof(
    fc.jsonValue(),
    fc.array(fc.dictionary(awkward, fc.oneof(awkward, fc.jsonValue({ maxDepth: 2 })))),
  );
  const property = fc.property(value, fc.nat(2), fc.nat(40), (json, indent, partBytes) => {
    const text = JSON.stringify(json, undefined, indent);
    expect(JSON.stringify(parseLargeJson(Buffer.from(text), partBytes))).toBe(JSON.stringify(JSON.parse(text)));
  });
  fc.assert(property);
});

it("refuses a file that is cut short anywhere", () => {
  const text = formatJson({ cost: 1, arcs: [{ a: "x" }, { a: [1] }], nodes: [{ id: "}" }] }).trim();
  for (let end = 0; end < text.length; end++)
    expect(() => parseLargeJson(Buffer.from(text.slice(0, end)), 4)).toThrow();
});

it("writes a long list in short pieces", () => {
  const value = { nodes: Array.from({ length: 20_000 }, (_, id) => ({ id })) };
  const pieces = [...jsonPieces(value)];
  expect(Math.max(...pieces.map(({ length }) => length))).toBeLessThan(pieces.join("").length / 5);
  expect(pieces.join("").replace(/\s/g, "")).toBe(JSON.stringify(value));
});

it("skips a long field only at the top", () => {
  const json = Buffer.from(JSON.stringify({ graph: { nodes: [1, 2, 3, 4] }, nodes: [1, 2, 3, 4] }));
  expect(parseLargeJson(json, 4, "nodes")).toEqual({ graph: { nodes: [1, 2, 3, 4] }, nodes: [] });
});
