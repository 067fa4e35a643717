// Cheap random bits for kernels: a hash to start from, and a linear congruential step.

export function scramble(value: u32): u32 {
  const bits = (value ^ (value >> 16)) * 0x21f0aaad;
  return (bits ^ (bits >> 15)) * 0x735a2d97;
}

export function nextRandom(bits: u32): u32 {
  return bits * 0x2c9277b5 + 0x2c564b05;
}

/** Uniform in `0 .. bound - 1`, from the high bits. */
export function below(bits: u32, bound: i32): i32 {
  return <i32>((<u64>bits * <u64>bound) >> 32);
}
