// What follows a vertex's name or an arc's weight in a Pajek file.
import type { AttributeValue } from "@feedarc/graph-core";
import type { Layout } from "../layout.js";
import { decodeEntities } from "./entities.js";

export interface PajekArc {
  /** What follows `*Arcs` in a network of several relations, such as `:2 "likes"`. */
  relation: string;
  /** The rest of the line, as it was written. */
  rest: string;
}

export interface PajekLayout extends Layout<PajekArc> {
  title: string | undefined;
  /** The rest of each vertex's line, by id. */
  nodes: Map<string, string>;
}

const SHAPE = /^(ellipse|box|diamond|triangle|cross|empty|house|man|woman)$/i;

export const numberOrText = (word: string): AttributeValue =>
  /^-?\d{0,15}(\.\d+)?$/.test(word) && /\d/.test(word) && !/^0\d/.test(word)
    ? Number(word)
    : decodeEntities(word.replace(/^"(.*)"$/, "$1"));

/** A time interval in brackets is no attribute. */
const fieldsOf = (rest: string): string[] =>
  (rest.match(/"[^"]*"|\[[^\]]*\]|\S+/g) ?? []).filter((word) => word[0] !== "[");

const pairsOf = (words: string[]): [string, AttributeValue][] =>
  words.flatMap((word, place) => (place % 2 === 1 ? [[`${numberOrText(words[place - 1])}`, numberOrText(word)]] : []));

/** Coordinates, a shape, and then pairs such as `ic Red`. */
export function vertexAttributes(rest: string): [string, AttributeValue][] {
  const words = fieldsOf(rest);
  const attributes: [string, AttributeValue][] = [];
  for (const axis of ["x", "y", "z"])
    if (Number.isFinite(Number(words[0]))) attributes.push([axis, Number(words.shift())]);
  if (SHAPE.test(words[0] ?? "") || words.length % 2 === 1) attributes.push(["shape", words.shift() ?? ""]);
  return [...attributes, ...pairsOf(words)];
}

export function arcAttributes({ relation, rest }: PajekArc): [string, AttributeValue][] {
  const name = /"(.*)"/.exec(relation)?.[1] ?? relation.slice(1);
  const pairs = pairsOf(fieldsOf(rest)).map(([key, value]): [string, AttributeValue] => [
    key === "l" ? "label" : key,
    value,
  ]);
  return name === "" ? pairs : [["relation", name], ...pairs];
}
