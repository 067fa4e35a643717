// The first pass of the greedy packing on a dense graph, where nearly every cycle is a triangle. Each node has a bit
// for every successor and every predecessor over a kept arc with room, so a triangle is a bit in two sets at once.
import { List, mark, release, zeros } from "../../../graph-core/assembly/arena";
import { below, scramble } from "../../../graph-core/assembly/random";
import { fill } from "./greedy";
import { Packer, state } from "./state";

function arcBetween(packer: Packer, source: i32, target: i32): i32 {
  let low = packer.outStarts[source];
  for (let high = packer.outStarts[source + 1]; low < high; ) {
    const middle = (low + high) >>> 1;
    if (packer.targets[middle] < target) low = middle + 1;
    else high = middle;
  }
  return low;
}

function flip(sets: List<u64>, words: i32, node: i32, member: i32): void {
  sets[node * words + (member >> 6)] ^= (<u64>1) << member;
}

export function packTriangles(): void {
  const top = mark();
  const packer = state();
  const words = (packer.nodeCount + 63) >> 6;
  const successors = zeros<u64>(packer.nodeCount * words);
  const predecessors = zeros<u64>(packer.nodeCount * words);
  for (let arc = 0; arc < packer.arcCount; arc++) {
    if (packer.sources[arc] > packer.targets[arc]) continue;
    flip(successors, words, packer.sources[arc], packer.targets[arc]);
    flip(predecessors, words, packer.targets[arc], packer.sources[arc]);
  }
  const triangle = packer.scratch[0].cycle;
  for (let i = 0; i < <i32>packer.openCount; i++) {
    const arc = packer.open[i];
    const low = packer.targets[arc];
    const high = packer.sources[arc];
    const firstWord = low >> 6;
    const wordCount = (high >> 6) - firstWord + 1;
    // A random place to begin spreads the triangles over the stretch.
    const bits = scramble(packer.seed + arc);
    for (let tried = 0, word = below(bits, wordCount); tried < wordCount && !packer.full[arc]; ) {
      const both = successors[low * words + firstWord + word] & predecessors[high * words + firstWord + word];
      packer.work++;
      if (both === 0) {
        word = select(0, word + 1, word + 1 === wordCount);
        tried++;
        continue;
      }
      const middle = 64 * (firstWord + word) + ((<i32>ctz(rotr(both, <u64>bits)) + bits) & 63);
      triangle[0] = arcBetween(packer, low, middle);
      triangle[1] = arcBetween(packer, middle, high);
      triangle[2] = arc;
      if (!fill(packer, triangle, 3)) break;
      for (let side = 0; side < 2; side++) {
        if (!packer.full[triangle[side]]) continue;
        flip(successors, words, packer.sources[triangle[side]], packer.targets[triangle[side]]);
        flip(predecessors, words, packer.targets[triangle[side]], packer.sources[triangle[side]]);
      }
    }
  }
  release(top);
}
