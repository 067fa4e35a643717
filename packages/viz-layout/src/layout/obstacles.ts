import type { Box, Cubic } from "./types.js";

const CELL = 5;
const MAX_SAMPLES = 120;

/** Returns an estimate of how many pixels of a curve lie behind the boxes. Leaving the page counts far more. */
export function obstacleMap(boxes: readonly Box[], pageWidth: number): (curve: Cubic) => number {
  const cellOf = (x: number, y: number) => Math.floor(y / CELL) * Math.ceil(pageWidth / CELL) + Math.floor(x / CELL);
  const taken = new Set<number>();
  for (const { x, y, width, height } of boxes) {
    for (let down = -height / 2; down <= height / 2; down += CELL / 2) {
      for (let across = -width / 2; across <= width / 2; across += CELL) taken.add(cellOf(x + across, y + down));
    }
  }
  return ([a, b, c, d]) => {
    const length = Math.hypot(d.x - a.x, d.y - a.y);
    const samples = Math.min(MAX_SAMPLES, Math.ceil(length / CELL));
    let hidden = 0;
    for (let i = 1; i < samples; i++) {
      const t = i / samples;
      const s = 1 - t;
      const x = s * s * (s * a.x + 3 * t * b.x) + t * t * (3 * s * c.x + t * d.x);
      const y = s * s * (s * a.y + 3 * t * b.y) + t * t * (3 * s * c.y + t * d.y);
      if (x < 0 || x > pageWidth || y < 0) hidden += length;
      else if (taken.has(cellOf(x, y))) hidden += length / samples;
    }
    return hidden;
  };
}
