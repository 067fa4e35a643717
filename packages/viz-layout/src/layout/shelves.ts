// Sets panels side by side, in the order given, and starts a new shelf where the page is full.
import type { Point } from "./types.js";

interface Size {
  width: number;
  height: number;
}

/** The page is at least this wide before it wraps, and is otherwise a little wider than high. */
const PAGE_WIDTH = 1100;
const ASPECT = 1.5;

/** Beside a tall panel, short ones stand on shelves of their own. */
export function shelve(panels: readonly Size[], gap: number): Size & { corners: Point[] } {
  const area = panels.reduce((sum, { width, height }) => sum + (width + gap) * (height + gap), 0);
  const widest = panels.reduce((most, { width }) => Math.max(most, width), 0);
  const corners: Point[] = [];
  /** Fills a rectangle with as many of the next panels as fit. */
  function fill(left: number, top: number, right: number, bottom: number): void {
    const fits = (x: number, y: number, panel?: Size) =>
      panel && x + panel.width <= right && y + panel.height <= bottom;
    for (let y = top; fits(left, y, panels[corners.length]); ) {
      let shelf = 0;
      for (let x = left; fits(x, y, panels[corners.length]); ) {
        const { width, height } = panels[corners.length];
        if (2 * height + gap <= shelf) {
          fill(x, y, right, y + shelf);
          break;
        }
        corners.push({ x, y });
        shelf = Math.max(shelf, height);
        x += width + gap;
      }
      y += shelf + gap;
    }
  }
  const besideFirst = panels.length > 1 ? panels[0].width + gap + panels[1].width : 0;
  const towering = panels.length > 1 && panels[0].height > panels[0].width;
  fill(0, 0, Math.max(PAGE_WIDTH, widest, Math.sqrt(ASPECT * area), towering ? besideFirst : 0), Infinity);
  return {
    corners,
    width: corners.reduce((most, { x }, i) => Math.max(most, x + panels[i].width), 0),
    height: corners.reduce((most, { y }, i) => Math.max(most, y + panels[i].height), 0),
  };
}
