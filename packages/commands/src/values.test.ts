import { expect, it } from "vitest";
import { parseValue } from "./values.js";

const realNumber = (more) => (text) => parseValue({ type: "number", ...more }, text);
const wholeNumber = (more) => realNumber({ type: "whole", ...more });

it.each(["", " ", "10s", "0x10", "1,5", "Infinity", "NaN", "1e999", "--json"])("refuses %j as a number", (text) => {
  expect(() => realNumber()(text)).toThrow("Give a number.");
});

it("reads decimal numbers and lists of them", () => {
  expect(realNumber({ list: true })("1, .5,-2.,1e-3")).toEqual([1, 0.5, -2, 0.001]);
  expect(wholeNumber()("1e6")).toBe(1_000_000);
});

it("names the range that a value falls outside", () => {
  expect(() => wholeNumber({ min: 1 })("1.5")).toThrow("Give a whole number, at least 1.");
  expect(() => realNumber({ above: 0, below: 1 })("1")).toThrow("Give a number, above 0 and below 1.");
  expect(realNumber({ min: 0, max: 1 })("1")).toBe(1);
});
