// Belief propagation for the relaxed model in plain TypeScript: Zhao & Zhou (2016), Appendix C.
import { requireMemory } from "@feedarc/decimation";
import { type Engine, type EngineShape, type Tables, tableBytes } from "./engine.js";

// A level's product is multiplied by RESCALE whenever it falls below SMALL, so that no hub underflows it.
const SMALL = 2 ** -300;
const RESCALE = 2 ** 650;
const LOG_RESCALE = Math.log(RESCALE);
/** The logarithm of a belief's peak. It leaves room above to divide by a message, and room below for the tails. */
const LOG_PEAK = 240;

export class ReferenceEngine implements Engine {
  readonly tables: Tables;
  private readonly messages: Float64Array;
  private readonly belief: Float64Array;
  private readonly logScales: Float64Array;
  private readonly passed: Float64Array;

  constructor(private readonly shape: EngineShape) {
    const { levels, messageCount, visitCount, slotCount } = shape;
    requireMemory(levels, (count) => 8 * count * (messageCount + 3) + tableBytes(shape));
    this.messages = new Float64Array(messageCount * levels).fill(1);
    this.belief = new Float64Array(levels);
    this.logScales = new Float64Array(levels);
    this.passed = new Float64Array(levels);
    this.tables = {
      starts: new Int32Array(visitCount + 1),
      inbox: new Int32Array(slotCount),
      outbox: new Int32Array(slotCount),
      isSource: new Uint8Array(slotCount),
      floors: new Float64Array(slotCount),
      ratios: new Float64Array(slotCount),
      logNorms: new Float64Array(visitCount),
      meanLevels: new Float64Array(visitCount),
    };
  }

  run(phaseEnds: ArrayLike<number>): number {
    const { starts } = this.tables;
    let change = 0;
    for (let visit = 0; visit < phaseEnds[phaseEnds.length - 1]; visit++) {
      this.multiplyMessages(starts[visit], starts[visit + 1]);
      const norm = this.formBelief(visit);
      for (let slot = starts[visit]; slot < starts[visit + 1]; slot++) {
        change = Math.max(change, this.sendMessage(slot, norm));
      }
    }
    return change;
  }

  dispose(): void {}

  private multiplyMessages(first: number, end: number): void {
    const { belief, logScales, messages } = this;
    const { levels } = this.shape;
    belief.fill(1);
    logScales.fill(0);
    for (let slot = first; slot < end; slot++) {
      const received = this.tables.inbox[slot] * levels;
      for (let level = 0; level < levels; level++) {
        belief[level] *= messages[received + level];
        if (belief[level] >= SMALL) continue;
        belief[level] *= RESCALE;
        logScales[level] -= LOG_RESCALE;
      }
    }
  }

  private formBelief(visit: number): number {
    const { belief, logScales, tables } = this;
    let top = Number.NEGATIVE_INFINITY;
    for (let level = 0; level < belief.length; level++) {
      logScales[level] += Math.log(belief[level]);
      top = Math.max(top, logScales[level]);
    }
    let norm = 0;
    let levelSum = 0;
    for (let level = 0; level < belief.length; level++) {
      belief[level] = Math.exp(logScales[level] - top + LOG_PEAK);
      norm += belief[level];
      levelSum += level * belief[level];
    }
    tables.logNorms[visit] = Math.log(norm) + top - LOG_PEAK;
    tables.meanLevels[visit] = levelSum / norm;
    return norm;
  }

  private sendMessage(slot: number, norm: number): number {
    const { belief, messages, passed, tables } = this;
    const { levels, damping } = this.shape;
    const received = tables.inbox[slot] * levels;
    // A source sends the mass above each level, and a target the mass below it. Summing it directly keeps the tails.
    const step = tables.isSource[slot] ? -1 : 1;
    let total = 0;
    for (let level = step < 0 ? levels - 1 : 0; level >= 0 && level < levels; level += step) {
      passed[level] = total;
      total += belief[level] / messages[received + level];
    }
    tables.ratios[slot] = total / norm;

    const floor = tables.floors[slot];
    const scale = (1 - floor) / total;
    const sent = tables.outbox[slot] * levels;
    let change = 0;
    for (let level = 0; level < levels; level++) {
      const old = messages[sent + level];
      const fresh = damping * old + (1 - damping) * (floor + scale * passed[level]);
      messages[sent + level] = fresh;
      const difference = Math.abs(fresh - old);
      if (difference > change) change = difference;
    }
    return change;
  }
}
