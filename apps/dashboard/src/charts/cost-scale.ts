export interface Scale {
  /** From 0 at the bottom of the chart to 1 at the top. */
  heightOf(value: number): number;
  valueAt(height: number): number;
}

export const linearScale = (low: number, high: number): Scale => ({
  heightOf: (value) => (value - low) / (high - low),
  valueAt: (height) => low + height * (high - low),
});

/** Below the best cost lies only the bound, which needs less room. */
const ROOM_BELOW = 0.4;

/** Linear within `detail` of `focus` and logarithmic beyond, so that a gain of one arc shows beside a gain of thousands. */
export function focusedScale(low: number, high: number, focus: number, detail: number): Scale {
  const warp = (value: number) => Math.asinh((value - focus) / detail) * (value < focus ? ROOM_BELOW : 1);
  const warped = linearScale(warp(low), warp(high));
  return {
    heightOf: (value) => warped.heightOf(warp(value)),
    valueAt(height) {
      const distance = warped.valueAt(height);
      return focus + detail * Math.sinh(distance / (distance < 0 ? ROOM_BELOW : 1));
    },
  };
}
