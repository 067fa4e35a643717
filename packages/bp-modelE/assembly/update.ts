// The node update of src/reference.ts in SIMD, for 32-bit and 64-bit floats. src/layout.ts lays out the memory.
//
// A row holds one number per level in `vectors` vectors, and level h sits in lane h / vectors of vector h % vectors.
// A running sum over levels is therefore one vector sum per step, plus an offset for each lane.
//
// Invariant: every message lies in [floor, 1], and floor >= 2^-73 (f32) or 2^-650 (f64). A product keeps a binary
// exponent for each level, so no hub underflows it, and dividing one message out again loses nothing.

let rowBytes: usize = 0;
let damping: f64 = 0;
let constants: usize = 0;
let messages: usize = 0;
let starts: usize = 0;
let inbox: usize = 0;
let outbox: usize = 0;
let isSource: usize = 0;
let floors: usize = 0;
let ratios: usize = 0;
let logNorms: usize = 0;
let meanLevels: usize = 0;
// Four rows of this thread's own: the belief, its exponents, running sums, and one vector of lane offsets.
let scratch: usize = 0;

export function configure(
  bytesPerRow: usize,
  keep: f64,
  constantsAt: usize,
  messagesAt: usize,
  startsAt: usize,
  inboxAt: usize,
  outboxAt: usize,
  isSourceAt: usize,
  floorsAt: usize,
  ratiosAt: usize,
  logNormsAt: usize,
  meanLevelsAt: usize,
  scratchAt: usize,
): void {
  rowBytes = bytesPerRow;
  damping = keep;
  constants = constantsAt;
  messages = messagesAt;
  starts = startsAt;
  inbox = inboxAt;
  outbox = outboxAt;
  isSource = isSourceAt;
  floors = floorsAt;
  ratios = ratiosAt;
  logNorms = logNormsAt;
  meanLevels = meanLevelsAt;
  scratch = scratchAt;
}

function bias<T>(): i32 {
  return sizeof<T>() === 4 ? 127 : 1023;
}

/** The exponent at which a product is held: three more messages cannot underflow it. */
function heldExponent<T>(): i32 {
  return sizeof<T>() === 4 ? 120 : 1000;
}

/** The exponent of a belief's peak: dividing by a message cannot overflow, and what underflows is far below the floor. */
function peakExponent<T>(): i32 {
  return sizeof<T>() === 4 ? 40 : 345;
}

// Exponents are 32-bit integers. With 64-bit floats they use the low half of each lane, and the high half is ignored.
function exponentField<T>(values: v128): v128 {
  return sizeof<T>() === 4 ? i32x4.shr_u(values, 23) : i64x2.shr_u(values, 52);
}

function asExponentField<T>(exponents: v128): v128 {
  return sizeof<T>() === 4 ? i32x4.shl(exponents, 23) : i64x2.shl(exponents, 52);
}

function mantissaMask<T>(): v128 {
  return sizeof<T>() === 4 ? i32x4.splat(0x7fffff) : i64x2.splat(0xfffffffffffff);
}

function sumOfLanes<T>(values: v128): f64 {
  if (sizeof<T>() === 8) return f64x2.extract_lane(values, 0) + f64x2.extract_lane(values, 1);
  const low = f32x4.extract_lane(values, 0) + f32x4.extract_lane(values, 1);
  return low + (f32x4.extract_lane(values, 2) + f32x4.extract_lane(values, 3));
}

function messageAt(table: usize, slot: i32): usize {
  return messages + load<u32>(table + (slot << 2)) * rowBytes;
}

/** Multiplies the messages of the slots into the scratch rows, and returns the largest exponent. */
function multiplyMessages<T>(first: i32, end: i32): i32 {
  const bytes = rowBytes;
  const ones = constants;
  const product = scratch;
  const exponents = scratch + bytes;
  const mask = mantissaMask<T>();
  const held = i32x4.splat(heldExponent<T>() + bias<T>());
  const heldField = asExponentField<T>(held);
  for (let at: usize = 0; at < bytes; at += 16) {
    v128.store(product + at, heldField);
    // The lanes beyond the last level start so low that they never count.
    v128.store(exponents + at, v128.load(constants + 2 * bytes + at));
  }
  for (let slot = first; slot < end; slot += 3) {
    const a = messageAt(inbox, slot);
    const b = slot + 1 < end ? messageAt(inbox, slot + 1) : ones;
    const c = slot + 2 < end ? messageAt(inbox, slot + 2) : ones;
    for (let at: usize = 0; at < bytes; at += 16) {
      const withOne = v128.mul<T>(v128.load(product + at), v128.load(a + at));
      const withAll = v128.mul<T>(v128.mul<T>(withOne, v128.load(b + at)), v128.load(c + at));
      v128.store(product + at, v128.or(v128.and(withAll, mask), heldField));
      v128.store(exponents + at, i32x4.add(v128.load(exponents + at), i32x4.sub(exponentField<T>(withAll), held)));
    }
  }
  let top = v128.load(exponents);
  for (let at: usize = 16; at < bytes; at += 16) top = i32x4.max_s(top, v128.load(exponents + at));
  const even = max(i32x4.extract_lane(top, 0), i32x4.extract_lane(top, 2));
  return sizeof<T>() === 8 ? even : max(even, max(i32x4.extract_lane(top, 1), i32x4.extract_lane(top, 3)));
}

/** Turns the product into a belief with no subnormal entry, records the visit's figures, and returns the belief's sum. */
function formBelief<T>(visit: i32, topExponent: i32): f64 {
  const bytes = rowBytes;
  const belief = scratch;
  const levels = constants + bytes;
  const mask = mantissaMask<T>();
  const shift = i32x4.splat(peakExponent<T>() + bias<T>() - topExponent);
  const least = i32x4.splat(1);
  let sums = i32x4.splat(0);
  let levelSums = sums;
  for (let at: usize = 0; at < bytes; at += 16) {
    const exponents = i32x4.max_s(i32x4.add(v128.load(belief + bytes + at), shift), least);
    const values = v128.or(v128.and(v128.load(belief + at), mask), asExponentField<T>(exponents));
    v128.store(belief + at, values);
    sums = v128.add<T>(sums, values);
    levelSums = v128.add<T>(levelSums, v128.mul<T>(values, v128.load(levels + at)));
  }
  const norm = sumOfLanes<T>(sums);
  store<f64>(logNorms + (visit << 3), Math.log(norm) + f64(topExponent - peakExponent<T>()) * Math.LN2);
  store<f64>(meanLevels + (visit << 3), sumOfLanes<T>(levelSums) / norm);
  return norm;
}

/** Sends one slot's message, and returns its largest change in each lane. */
function sendMessage<T>(slot: i32, norm: f64): v128 {
  const bytes = rowBytes;
  const belief = scratch;
  const running = scratch + 2 * bytes;
  const offsets = scratch + 3 * bytes;
  const received = messageAt(inbox, slot);
  // A source sends the mass above each level, and a target the mass below it.
  const downward = load<u8>(isSource + slot) !== 0;
  const step: isize = downward ? -16 : 16;
  let sums = i32x4.splat(0);
  for (let at: usize = downward ? bytes - 16 : 0; at < bytes; at += step) {
    v128.store(running + at, sums);
    sums = v128.add<T>(sums, v128.div<T>(v128.load(belief + at), v128.load(received + at)));
  }
  const total = sumOfLanes<T>(sums);
  store<f64>(ratios + (slot << 3), total / norm);

  const floor = load<f64>(floors + (slot << 3));
  v128.store(offsets, sums);
  let before = (total * floor) / (1 - floor);
  for (let lane: usize = downward ? 16 - sizeof<T>() : 0; lane < 16; lane += downward ? -sizeof<T>() : sizeof<T>()) {
    const own = f64(load<T>(offsets + lane));
    store<T>(offsets + lane, before as T);
    before += own;
  }
  const offset = v128.load(offsets);
  const scale = v128.splat<T>((((1 - floor) * (1 - damping)) / total) as T);
  const keep = v128.splat<T>(damping as T);
  const sent = messageAt(outbox, slot);
  let change = i32x4.splat(0);
  for (let at: usize = 0; at < bytes; at += 16) {
    const old = v128.load(sent + at);
    const fresh = v128.add<T>(v128.mul<T>(v128.add<T>(v128.load(running + at), offset), scale), v128.mul<T>(old, keep));
    v128.store(sent + at, fresh);
    change = v128.pmax<T>(change, v128.abs<T>(v128.sub<T>(fresh, old)));
  }
  return change;
}

/** WebAssembly has no prefetch. Reading a word of each cache line lets the misses of scattered messages overlap. */
function touchOutboxes(first: i32, end: i32): void {
  const bytes = rowBytes;
  let seen = 0;
  for (let slot = first; slot < end; slot++) {
    const sent = messageAt(outbox, slot);
    for (let at: usize = 0; at < bytes; at += 64) seen |= load<i32>(sent + at);
  }
  store<i32>(scratch, seen);
}

function update<T>(from: i32, to: i32): f64 {
  let change = i32x4.splat(0);
  for (let visit = from; visit < to; visit++) {
    const first = load<i32>(starts + (visit << 2));
    const end = load<i32>(starts + (visit << 2), 4);
    touchOutboxes(first, end);
    const norm = formBelief<T>(visit, multiplyMessages<T>(first, end));
    for (let slot = first; slot < end; slot++) change = v128.pmax<T>(change, sendMessage<T>(slot, norm));
  }
  if (sizeof<T>() === 8) return max(f64x2.extract_lane(change, 0), f64x2.extract_lane(change, 1));
  const low = max(f32x4.extract_lane(change, 0), f32x4.extract_lane(change, 1));
  return max(low, max(f32x4.extract_lane(change, 2), f32x4.extract_lane(change, 3)));
}

export function update32(from: i32, to: i32): f64 {
  return update<f32>(from, to);
}

export function update64(from: i32, to: i32): f64 {
  return update<f64>(from, to);
}
