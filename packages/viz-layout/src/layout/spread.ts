/**
 * The positions nearest to `wanted`, in weighted least squares, that keep their order with at least `gaps[i]`
 * between item i - 1 and item i. This is isotonic regression, by pooling adjacent violators.
 */
export function spread(wanted: readonly number[], gaps: readonly number[], weights?: readonly number[]): number[] {
  const offsets: number[] = [];
  const pools: { mean: number; weight: number; size: number }[] = [];
  for (let i = 0; i < wanted.length; i++) {
    offsets.push(i === 0 ? 0 : offsets[i - 1] + gaps[i]);
    const pool = { mean: wanted[i] - offsets[i], weight: weights?.[i] ?? 1, size: 1 };
    for (let last = pools.at(-1); last && last.mean > pool.mean; last = pools.at(-1)) {
      pool.mean = (pool.mean * pool.weight + last.mean * last.weight) / (pool.weight + last.weight);
      pool.weight += last.weight;
      pool.size += last.size;
      pools.pop();
    }
    pools.push(pool);
  }
  const positions: number[] = [];
  for (const { mean, size } of pools) for (let i = 0; i < size; i++) positions.push(mean + offsets[positions.length]);
  return positions;
}
