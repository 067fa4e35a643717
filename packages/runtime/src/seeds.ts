function scramble(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return (bits ^ (bits >>> 15)) >>> 0;
}

/** A 32-bit seed for one part of a job, from the job's seed and the whole numbers that name the part. */
export function deriveSeed(seed: number, ...parts: number[]): number {
  let state = scramble(seed + 0x9e3779b9) ^ scramble(Math.floor(seed / 2 ** 32));
  for (const part of parts) state = scramble(state + scramble(part + 0x7f4a7c15));
  return state >>> 0;
}
