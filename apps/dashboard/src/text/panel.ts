import { clip, fit, spread, widthOf } from "./cells.js";
import { bold, cyan, dim } from "./style.js";

export interface Size {
  width: number;
  height: number;
}

interface PanelOptions extends Size {
  title: string;
  /** Shown at the right of the top border, where it fits. */
  note?: string;
  focused?: boolean;
}

/** The room within a panel's border and padding. */
export const inside = ({ width, height }: Size): Size => ({ width: width - 4, height: height - 2 });

/** Exactly `height` lines of exactly `width` cells: the content in a titled border. */
export function panel({ title, note = "", focused, width, height }: PanelOptions, content: string[]): string[] {
  const border = focused ? cyan : dim;
  const heading = ` ${bold(clip(title, width - 6))} `;
  const room = width - 4 - widthOf(heading);
  const aside = note && widthOf(note) + 2 <= room ? ` ${note} ` : "";
  const side = border("│");
  return [
    border("╭─") + heading + border("─".repeat(room - widthOf(aside))) + aside + border("─╮"),
    ...Array.from({ length: height - 2 }, (_, row) => `${side} ${fit(content[row] ?? "", width - 4)} ${side}`),
    border(`╰${"─".repeat(width - 2)}╯`),
  ];
}

/** Joins blocks of one height, left to right. */
export const beside = (...blocks: string[][]): string[] =>
  blocks[0].map((_, row) => blocks.map((block) => block[row]).join(""));

/** Splits `total` cells into `count` nearly equal parts. */
export const shares = (total: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => Math.floor((total + index) / count));

export type Fact = readonly [label: string, value: string | undefined];

/** A line for each fact that has a value. */
export const factLines = (facts: Fact[], width: number): string[] =>
  facts.flatMap(([label, value]) => (value === undefined ? [] : spread(dim(label), value, width)));
