const TICK_MILLISECONDS = 100;
/** A longer gap between ticks is taken for a suspension. Lower forgives more of those, and more mere load too. */
const LONGEST_GAP_MILLISECONDS = 500;

let awake: { total: number; tickedAt: number } | undefined;

/** A clock that stands still while this process is suspended or its machine sleeps. */
export function awakeSeconds(): number {
  if (!awake) {
    awake = { total: 0, tickedAt: performance.now() };
    setInterval(awakeSeconds, TICK_MILLISECONDS).unref();
  }
  const now = performance.now();
  awake.total += Math.min(now - awake.tickedAt, LONGEST_GAP_MILLISECONDS);
  awake.tickedAt = now;
  return awake.total / 1000;
}
