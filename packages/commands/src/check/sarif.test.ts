import { createRequire } from "node:module";
import Ajv from "ajv";
import { expect, it } from "vitest";
import { formatAnnotations } from "./annotations.js";
import { type Finding, RULES } from "./findings.js";
import { sarifOf } from "./sarif.js";

const require = createRequire(import.meta.url);
const places = [{ file: "src/[id] 100%,é#.ts", line: 7 }, { file: "/else where/deps.json" }, {}];
const findings = Object.keys(RULES).flatMap((rule) =>
  places.map((place) => ({ rule, level: "error", message: "a -> b\n50%\x1b", identity: ["a"], ...place }) as Finding),
);

it("writes SARIF that its schema accepts", () => {
  const ajv = new Ajv({ schemaId: "auto", format: "full", allErrors: true, logger: false });
  ajv.addMetaSchema(require("ajv/lib/refs/json-schema-draft-04.json"));
  const validate = ajv.compile(require("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json"));
  for (const list of [[], findings]) {
    validate(JSON.parse(sarifOf(list)));
    expect(validate.errors).toBeNull();
  }
  expect(validate(JSON.parse(sarifOf([{ ...findings[0], line: 0 }])))).toBe(false);
});

it("keeps a fingerprint when its line moves", () => {
  const [one, moved] = JSON.parse(sarifOf([findings[0], { ...findings[0], line: 9 }])).runs[0].results;
  expect(moved.partialFingerprints).toEqual(one.partialFingerprints);
  expect(decodeURIComponent(one.locations[0].physicalLocation.artifactLocation.uri)).toBe(places[0].file);
});

it("keeps an annotation on one line, whatever its names hold", () => {
  expect(formatAnnotations([findings[0]])).toMatch(
    /^::error file=src\/\[id\] 100%25%2Cé#\.ts,line=7,title=[^:,]+::a -> b%0A50%25[ -~\ufffd]*\n$/,
  );
});
