import { cleanText, FONT_FAMILY } from "./text.js";

export type Attributes = Record<string, string | number | undefined>;

export const INK = "#1f2328";
export const MUTED_INK = "#59636e";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export const escapeText = (text: string): string => cleanText(text).replace(/[&<>"]/g, (found) => ENTITIES[found]);
export const round = (value: number): number => Math.round(value * 100) / 100;
export const point = (x: number, y: number): string => `${round(x)} ${round(y)}`;

/** Attribute values are escaped; `children` is markup. */
export function element(name: string, attributes: Attributes, children: string | string[] = ""): string {
  let tag = name;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) tag += ` ${key}="${typeof value === "number" ? round(value) : escapeText(value)}"`;
  }
  const content = Array.isArray(children) ? `\n${children.filter(Boolean).join("\n")}\n` : children;
  return content ? `<${tag}>${content}</${name}>` : `<${tag}/>`;
}

export const text = (content: string, attributes: Attributes): string =>
  element("text", attributes, escapeText(content));

export const tooltip = (content: string): string => element("title", {}, escapeText(content));

export function svgDocument(width: number, height: number, description: string, children: string[]): string {
  const size = { width: Math.ceil(width), height: Math.ceil(height) };
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    ...size,
    viewBox: `0 0 ${size.width} ${size.height}`,
    role: "img",
    "aria-label": description,
    "font-family": FONT_FAMILY,
    "font-size": 12,
    fill: INK,
  };
  return `${element("svg", root, [element("rect", { ...size, fill: "#fff" }), ...children])}\n`;
}
