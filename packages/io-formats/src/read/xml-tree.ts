// The elements of a GraphML or GEXF file. All but its edges stay in one tree, which the writer of that format fills in.
import type { AttributeValue } from "@feedarc/graph-core";
import type { Layout } from "../layout.js";

export interface XmlElement {
  /** With its namespace prefix. */
  tag: string;
  attributes: Record<string, string | undefined>;
  children: (XmlElement | string)[];
}

/** An arc's detail is its element, less what became attributes. */
export interface XmlLayout extends Layout<XmlElement> {
  root: XmlElement;
}

/** `ancestors` start at the root. */
export interface XmlHandler {
  open(element: XmlElement, ancestors: readonly XmlElement[]): void;
  /** Returns whether the element stays in the tree. */
  close(element: XmlElement, ancestors: readonly XmlElement[]): boolean;
  /** What only this format can hold. */
  readonly extras: Set<string>;
  readonly derived: Set<string>;
}

export const nameOf = ({ tag }: XmlElement): string => tag.slice(tag.indexOf(":") + 1);

export const isElement = (child: XmlElement | string, name?: string): child is XmlElement =>
  typeof child !== "string" && (name === undefined || nameOf(child) === name);

export const childrenOf = (element: XmlElement | undefined, name?: string): XmlElement[] =>
  element?.children.filter((child) => isElement(child, name)) ?? [];

export const descendantsOf = (element: XmlElement): XmlElement[] =>
  childrenOf(element).flatMap((child) => [child, ...descendantsOf(child)]);

/** The element's own text, without that of its children. */
export const textOf = ({ children }: XmlElement): string =>
  children.filter((child) => typeof child === "string").join("");

/** A value of a declared type. Text that a number would not give back, such as a long integer, stays text. */
export function typedValue(text: string, type = "string"): AttributeValue {
  const word = text.trim();
  if (type === "boolean" && /^(true|false|0|1)$/i.test(word)) return /^(true|1)$/i.test(word);
  const number = word === "" ? Number.NaN : Number(word);
  if (/^(float|double)$/.test(type) && Number.isFinite(number)) return number;
  return /^(int|integer|long|short|byte)$/.test(type) && Number.isSafeInteger(number) ? number : text;
}

/** GraphML's `<data>` that holds a value, and not an editor's own elements. */
export const isPlainData = (child: XmlElement | string): child is XmlElement =>
  isElement(child, "data") && childrenOf(child).length === 0 && textOf(child).trim() !== "";

/** GEXF's `<attvalue>` that holds for a time only. */
export const isTimed = ({ attributes }: XmlElement): boolean =>
  Object.keys(attributes).some((name) => /^(start|end|timestamp|interval)/.test(name));
