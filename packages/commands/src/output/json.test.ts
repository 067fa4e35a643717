import fc from "fast-check";
import { expect, it } from "vitest";
import { formatJson } from "./json.js";

it("means what JSON.stringify means, and holds no raw control character but newlines", () => {
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: "binary-ascii" }), (value) => {
      const text = formatJson(value);
      expect(JSON.stringify(JSON.parse(text))).toBe(JSON.stringify(value));
      expect(text.replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
    }),
  );
});

it("gives each record of a list its own line", () => {
  const text = formatJson({ graph: { nodes: 2 }, absent: undefined, nodes: [{ id: "a" }, { id: "\x9b" }] });
  expect(text).toBe('{\n  "graph": {"nodes":2},\n  "nodes": [\n    {"id":"a"},\n    {"id":"\\u009b"}\n  ]\n}\n');
});
