// Arrays of 32-bit words at fixed addresses, and the random numbers that both kernels use.

let top: usize = 0;

export function resetMemory(): void {
  top = 1024;
}

/** Leaves room for a vector that reads past the end. */
export function take(words: i32): usize {
  const start = top;
  top += (<usize>words * 4 + 47) & ~15;
  return start;
}

/** Grows the memory to hold all that was taken. */
export function fitMemory(): bool {
  const missing = <i32>(top >> 16) + 1 - memory.size();
  return missing <= 0 || memory.grow(missing) >= 0;
}

export function get(array: usize, index: i32): i32 {
  return load<i32>(array + ((<usize>index) << 2));
}

export function set(array: usize, index: i32, value: i32): void {
  store<i32>(array + ((<usize>index) << 2), value);
}

export function add(array: usize, index: i32, amount: i32): void {
  set(array, index, get(array, index) + amount);
}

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
