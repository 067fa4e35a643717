// Model R's node update, two levels at a time. src/kernel.ts gives the terms and the memory layout, and
// src/reference-kernel.ts is the plain version. With an odd number of levels, each row ends in a spare lane, where the
// support, and so every weight, is 0. An outgoing arc's scratch holds four vectors for each pair of levels.

const TINY: f64 = 1e-120;
const RESCALE: f64 = 1e150;

let levelBytes: usize = 0;
let rowBytes: usize = 0;
let down: usize = 0;
let up: usize = 0;
let cutFactors: usize = 0;
let probabilities: usize = 0;
let nodeArcs: usize = 0;
let marginal: usize = 0;
let product: usize = 0;
let rescales: usize = 0;
let support: usize = 0;
let laterSupport: usize = 0;
let draft: usize = 0;
let arcTerms: usize = 0;
let rescaled = false;

export function configure(
  levels: usize,
  scratchAt: usize,
  downAt: usize,
  upAt: usize,
  cutFactorsAt: usize,
  probabilitiesAt: usize,
  nodeArcsAt: usize,
): void {
  if (scratchAt < __heap_base) unreachable();
  levelBytes = 8 * levels;
  rowBytes = 8 * (levels + (levels & 1));
  down = downAt;
  up = upAt;
  cutFactors = cutFactorsAt;
  probabilities = probabilitiesAt;
  nodeArcs = nodeArcsAt;
  marginal = scratchAt;
  product = marginal + rowBytes;
  rescales = product + rowBytes;
  support = rescales + rowBytes;
  laterSupport = support + rowBytes;
  draft = laterSupport + rowBytes;
  arcTerms = draft + rowBytes;
}

function arcAt(index: usize): usize {
  return load<u32>(nodeArcs + 4 * index);
}

function laneSum(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

function fillRow(row: usize, value: f64): void {
  for (let at: usize = 0; at < rowBytes; at += 16) v128.store(row + at, f64x2.splat(value));
}

/** Lifts each level of the product that is close to underflow. */
function rescale(): void {
  rescaled = true;
  for (let at: usize = 0; at < rowBytes; at += 8) {
    if (load<f64>(product + at) >= 1 / RESCALE) continue;
    store<f64>(product + at, load<f64>(product + at) * RESCALE);
    store<f64>(rescales + at, load<f64>(rescales + at) + 1);
  }
}

function rescaleIfBelow(least: v128): void {
  if (v128.any_true(f64x2.lt(least, f64x2.splat(1 / RESCALE)))) rescale();
}

function gatherIncoming(arc: usize): void {
  const message = down + arc * rowBytes;
  const products = product;
  const end = rowBytes;
  // The spare lane must not set off a rescale.
  if (levelBytes < end) store<f64>(message + levelBytes, 1);
  let least = f64x2.splat(1);
  for (let at: usize = 0; at < end; at += 16) {
    const value = f64x2.mul(v128.load(products + at), v128.load(message + at));
    v128.store(products + at, value);
    least = f64x2.pmin(least, value);
  }
  rescaleIfBelow(least);
}

function gatherOutgoing(arc: usize, terms: usize): void {
  const message = up + arc * rowBytes;
  const products = product;
  const supports = support;
  const end = rowBytes;
  const one = f64x2.splat(1);
  const zero = f64x2.splat(0);
  const cut = v128.load64_splat(cutFactors + 8 * arc);
  const kept = f64x2.sub(one, cut);
  let least = one;
  let previous = zero;
  let carried = zero;
  for (let at: usize = 0; at < end; at += 16, terms += 64) {
    const pair = v128.load(message + at);
    const below = f64x2.add(carried, v128.shuffle<f64>(zero, pair, 0, 2));
    const factor = f64x2.add(cut, f64x2.mul(kept, below));
    const inverse = f64x2.div(one, factor);
    const share = f64x2.mul(v128.shuffle<f64>(previous, pair, 1, 2), inverse);
    const earlier = v128.load(supports + at);
    const value = f64x2.mul(v128.load(products + at), factor);
    v128.store(terms, below);
    v128.store(terms, inverse, 16);
    v128.store(terms, share, 32);
    v128.store(terms, earlier, 48);
    v128.store(supports + at, f64x2.add(earlier, f64x2.mul(f64x2.sub(one, earlier), share)));
    v128.store(products + at, value);
    least = f64x2.pmin(least, value);
    carried = f64x2.add(carried, f64x2.add(pair, v128.shuffle<f64>(pair, pair, 1, 0)));
    previous = pair;
  }
  rescaleIfBelow(least);
}

/** Brings the levels to one scale, and returns its logarithm. */
function alignScales(): f64 {
  const step = Math.log(RESCALE);
  let peak = f64.NEGATIVE_INFINITY;
  for (let at: usize = 0; at < levelBytes; at += 8) {
    const logarithm = Math.log(load<f64>(product + at)) - load<f64>(rescales + at) * step;
    store<f64>(draft + at, logarithm);
    peak = max(peak, logarithm + Math.log(load<f64>(support + at)));
  }
  for (let at: usize = 0; at < levelBytes; at += 8) store<f64>(product + at, Math.exp(load<f64>(draft + at) - peak));
  return peak;
}

export function gather(inCount: usize, outCount: usize): f64 {
  const zero = f64x2.splat(0);
  rescaled = false;
  fillRow(product, 1);
  fillRow(rescales, 0);
  fillRow(support, 0);
  store<f64>(support, 1);
  for (let i: usize = 0; i < inCount; i++) gatherIncoming(arcAt(i));
  for (let i: usize = 0; i < outCount; i++) gatherOutgoing(arcAt(inCount + i), arcTerms + 4 * i * rowBytes);
  if (levelBytes < rowBytes) store<f64>(support + levelBytes, 0);
  const logScale = rescaled ? alignScales() : 0;
  let sums = zero;
  for (let at: usize = 0; at < rowBytes; at += 16) {
    const value = v128.and(v128.load(product + at), f64x2.ne(v128.load(support + at), zero));
    v128.store(product + at, value);
    sums = f64x2.add(sums, f64x2.mul(value, v128.load(support + at)));
  }
  const scale = f64x2.splat(1 / laneSum(sums));
  for (let at: usize = 0; at < rowBytes; at += 16) {
    const value = f64x2.mul(v128.load(product + at), scale);
    v128.store(product + at, value);
    v128.store(marginal + at, f64x2.mul(value, v128.load(support + at)));
  }
  return logScale + Math.log(laneSum(sums));
}

/** Blends the draft plus `offset`, whose sum is `sum`, into a message. An unreachable level may fall to `least`. */
function publish(message: usize, offset: f64, sum: f64, damping: f64, least: f64): f64 {
  const drafts = draft;
  const end = rowBytes;
  if (levelBytes < end) {
    store<f64>(drafts + levelBytes, -offset);
    store<f64>(message + levelBytes, 0);
  }
  const offsets = f64x2.splat(offset);
  const newShare = f64x2.splat((1 - damping) / sum);
  const oldShare = f64x2.splat(damping);
  const supports = support;
  const zero = f64x2.splat(0);
  const lowest = f64x2.splat(least);
  const tiny = f64x2.splat(TINY);
  let change = f64x2.splat(0);
  for (let at: usize = 0; at < end; at += 16) {
    const old = v128.load(message + at);
    const value = f64x2.add(f64x2.mul(oldShare, old), f64x2.mul(newShare, f64x2.add(v128.load(drafts + at), offsets)));
    change = f64x2.pmax(change, f64x2.pmax(f64x2.sub(value, old), f64x2.sub(old, value)));
    const floor = f64x2.pmax(lowest, v128.and(tiny, f64x2.ne(v128.load(supports + at), zero)));
    v128.store(message + at, f64x2.pmax(floor, v128.and(value, f64x2.ge(value, tiny))));
  }
  return max(f64x2.extract_lane(change, 0), f64x2.extract_lane(change, 1));
}

function sendUp(arc: usize, damping: f64): f64 {
  const message = down + arc * rowBytes;
  const marginals = marginal;
  const drafts = draft;
  const end = rowBytes;
  let sums = f64x2.splat(0);
  for (let at: usize = 0; at < end; at += 16) {
    const value = f64x2.div(v128.load(marginals + at), v128.load(message + at));
    v128.store(drafts + at, value);
    sums = f64x2.add(sums, value);
  }
  return publish(up + arc * rowBytes, 0, laneSum(sums), damping, 0);
}

function sendDown(arc: usize, terms: usize, damping: f64): f64 {
  const products = product;
  const laterSupports = laterSupport;
  const drafts = draft;
  const one = f64x2.splat(1);
  const zero = f64x2.splat(0);
  const cut = load<f64>(cutFactors + 8 * arc);
  const kept = f64x2.splat(1 - cut);
  let carried = zero;
  let previous = zero;
  let notDown = zero;
  let sums = zero;
  for (let at = rowBytes; at > 0; ) {
    at -= 16;
    const own = terms + 4 * at;
    const earlier = v128.load(own, 48);
    const later = v128.load(laterSupports + at);
    const others = f64x2.add(earlier, f64x2.mul(f64x2.sub(one, earlier), later));
    const cavity = f64x2.mul(v128.load(products + at), v128.load(own, 16));
    const supported = f64x2.mul(cavity, others);
    const unsupported = f64x2.pmax(f64x2.sub(cavity, supported), zero);
    const above = f64x2.add(carried, v128.shuffle<f64>(supported, zero, 1, 2));
    const value = f64x2.add(v128.shuffle<f64>(unsupported, previous, 1, 2), f64x2.mul(kept, above));
    v128.store(drafts + at, value);
    v128.store(laterSupports + at, f64x2.add(later, f64x2.mul(f64x2.sub(one, later), v128.load(own, 32))));
    sums = f64x2.add(sums, value);
    notDown = f64x2.add(notDown, f64x2.mul(supported, f64x2.pmax(f64x2.sub(one, v128.load(own)), zero)));
    carried = f64x2.add(carried, f64x2.add(supported, v128.shuffle<f64>(supported, supported, 1, 0)));
    previous = unsupported;
  }
  store<f64>(probabilities + 8 * arc, min(1, cut * laneSum(notDown)));
  const offset = cut * f64x2.extract_lane(carried, 0);
  return publish(down + arc * rowBytes, offset, laneSum(sums) + offset * f64(levelBytes / 8), damping, TINY);
}

export function scatter(inCount: usize, outCount: usize, damping: f64): f64 {
  let change: f64 = 0;
  for (let i: usize = 0; i < inCount; i++) change = max(change, sendUp(arcAt(i), damping));
  fillRow(laterSupport, 0);
  for (let i = outCount; i > 0; ) {
    i--;
    change = max(change, sendDown(arcAt(inCount + i), arcTerms + 4 * i * rowBytes, damping));
  }
  return change;
}
