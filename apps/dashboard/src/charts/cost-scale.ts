export interface Scale {
  /** From 0 at the bottom of the chart to 1 at the top. */
  heightOf(value: number): number;
  valueAt(height: number): number;
}

export const linearScale = (low: number, high: number): Scale => ({
  heightOf: (value) => (value - low) / (high - low),
  valueAt: (height) => low + height * (high - low),
});

/** The share of the chart below the best cost, where a bound climbs that has come to meet it. */
const ROOM_BELOW = 0.3;

/**
 * Above `focus`, linear within `detail` and logarithmic beyond, so that a gain of one arc shows beside a gain of
 * thousands. Below it, linear.
 */
export function focusedScale(low: number, high: number, focus: number, detail: number): Scale {
  if (high <= focus) return linearScale(low, high);
  const floor = low < focus ? ROOM_BELOW : 0;
  const below = linearScale(low, focus);
  const stretch = (1 - floor) / Math.asinh((high - focus) / detail);
  return {
    heightOf: (value) =>
      value < focus ? floor * below.heightOf(value) : floor + stretch * Math.asinh((value - focus) / detail),
    valueAt: (height) =>
      height < floor ? below.valueAt(height / floor) : focus + detail * Math.sinh((height - floor) / stretch),
  };
}
