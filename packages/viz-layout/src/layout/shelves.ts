// Sets panels side by side, in the order given, and starts a new shelf where the page is full.
import type { Point } from "./types.js";

interface Size {
  width: number;
  height: number;
}

type Shelves = Size & { corners: Point[] };

/** The shape of page to aim for, as width over height. */
const ASPECT = 1.4;
/** Panels stay in one row up to this width, which any screen or printed page has. */
const FREE_WIDTH = 900;
/** The widths to try, as multiples of the least that could do. */
const WIDTHS = [1, 1.1, 1.2, 1.3, 1.45, 1.6, 1.8, 2, 2.5];

/** Beside a tall panel, short ones stand on shelves of their own. */
function shelveWithin(panels: readonly Size[], gap: number, pageWidth: number): Shelves {
  const corners: Point[] = [];
  /** Fills the page from a corner down to `bottom` with as many of the next panels as fit. */
  function fill(left: number, top: number, bottom: number): void {
    const fits = (x: number, y: number, panel?: Size) =>
      panel && x + panel.width <= pageWidth && y + panel.height <= bottom;
    for (let y = top; fits(left, y, panels[corners.length]); ) {
      let shelf = 0;
      for (let x = left; fits(x, y, panels[corners.length]); ) {
        const { width, height } = panels[corners.length];
        if (1.5 * height + gap <= shelf) {
          fill(x, y, y + shelf);
          break;
        }
        corners.push({ x, y });
        shelf = Math.max(shelf, height);
        x += width + gap;
      }
      y += shelf + gap;
    }
  }
  fill(0, 0, Number.POSITIVE_INFINITY);
  return {
    corners,
    width: corners.reduce((most, { x }, i) => Math.max(most, x + panels[i].width), 0),
    height: corners.reduce((most, { y }, i) => Math.max(most, y + panels[i].height), 0),
  };
}

/** Takes the page that is smallest for its shape. */
export function shelve(panels: readonly Size[], gap: number): Shelves {
  const area = panels.reduce((sum, { width, height }) => sum + width * height, 0);
  const least = panels.reduce((most, { width }) => Math.max(most, width), Math.max(FREE_WIDTH, Math.sqrt(area)));
  const bulk = ({ width, height }: Size) => Math.max(FREE_WIDTH, width) + ASPECT * height;
  const pages = WIDTHS.map((factor) => shelveWithin(panels, gap, factor * least));
  return pages.reduce((best, page) => (bulk(page) < bulk(best) ? page : best));
}
