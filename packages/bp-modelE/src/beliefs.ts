import type { Beliefs, ModelSettings } from "@feedarc/decimation";
import { type ArcMask, arcsOf, costOf, type Digraph, incoming, outgoing, weightOf } from "@feedarc/graph-core";
import { type ContextOptions, contextOf } from "@feedarc/runtime";
import { betheLogPartition, type Engine, type EngineFactory, fitsSingle, floorOf, slotProbability } from "./engine.js";
import { colourSchedule, type Schedule } from "./schedule.js";

export async function startBeliefs(graph: Digraph, settings: ModelSettings, createEngine: EngineFactory) {
  const { levels, beta, damping, seed, approximate = false } = settings;
  const selfLoops = Uint8Array.from(graph.sources, (source, arc) => +(source === graph.targets[arc]));
  const sides = [outgoing(graph, selfLoops), incoming(graph, selfLoops)];
  const slotCount = 2 * sides[0].arcs.length;
  const single = approximate && (graph.weights ?? [1]).every((weight) => fitsSingle(beta * weight, levels));
  const visitCount = graph.nodeCount;
  const shape = { levels, damping, single, visitCount, slotCount, messageCount: slotCount };
  const engine = await createEngine(shape, contextOf(settings as ContextOptions));
  const schedule = colourSchedule(graph.nodeCount, sides, seed);

  // Messages are numbered by the slot that reads them, so that a sweep reads them in sequence.
  const { starts, inbox, outbox, isSource, floors } = engine.tables;
  const arcOfSlot = new Int32Array(slotCount);
  const firstSlot = new Int32Array(graph.arcCount).fill(-1);
  let slot = 0;
  schedule.nodes.forEach((node, visit) => {
    for (const side of sides) {
      for (let place = side.starts[node]; place < side.starts[node + 1]; place++, slot++) {
        const arc = side.arcs[place];
        arcOfSlot[slot] = arc;
        inbox[slot] = slot;
        isSource[slot] = +(graph.sources[arc] === node);
        floors[slot] = floorOf(beta * weightOf(graph, arc));
        if (firstSlot[arc] < 0) firstSlot[arc] = slot;
        outbox[slot] = firstSlot[arc];
        outbox[firstSlot[arc]] = slot;
      }
    }
    starts[visit + 1] = slot;
  });
  return new GraphBeliefs(engine, schedule, arcOfSlot, selfLoops, beta * costOf(graph, selfLoops));
}

class GraphBeliefs implements Beliefs {
  private readonly selfLoops: Int32Array;
  private readonly removed: ArcMask;

  constructor(
    private readonly engine: Engine,
    private readonly schedule: Schedule,
    private readonly arcOfSlot: Int32Array,
    selfLoops: ArcMask,
    private readonly selfLoopCost: number,
  ) {
    this.selfLoops = arcsOf(selfLoops);
    this.removed = new Uint8Array(selfLoops.length);
  }

  private get visitCount(): number {
    return this.schedule.phaseEnds[this.schedule.phaseEnds.length - 1];
  }

  sweep(): number {
    return this.engine.run(this.schedule.phaseEnds);
  }

  arcProbabilities(into: Float64Array): void {
    const { tables } = this.engine;
    for (const arc of this.selfLoops) into[arc] = 1;
    // Each arc has two slots. The later one has seen this sweep's messages from both ends, and it writes last.
    const slotCount = tables.starts[this.visitCount];
    for (let slot = 0; slot < slotCount; slot++) into[this.arcOfSlot[slot]] = slotProbability(tables, slot);
  }

  meanLevels(into: Float64Array): void {
    const { meanLevels } = this.engine.tables;
    for (let visit = 0; visit < this.visitCount; visit++) into[this.schedule.nodes[visit]] = meanLevels[visit];
  }

  logPartition(): number {
    return betheLogPartition(this.engine.tables, this.visitCount) - this.selfLoopCost;
  }

  /** Closes up the tables over the removed slots and over the nodes that have none left. */
  removeArcs(arcs: Int32Array): void {
    const { arcOfSlot, removed } = this;
    const { nodes, phaseEnds } = this.schedule;
    const { starts, inbox, outbox, isSource, floors, ratios, meanLevels } = this.engine.tables;
    for (const arc of arcs) removed[arc] = 1;
    let keptSlots = 0;
    let keptVisits = 0;
    for (let phase = 0, visit = 0, slot = 0; phase < phaseEnds.length; phase++) {
      for (; visit < phaseEnds[phase]; visit++) {
        for (const end = starts[visit + 1]; slot < end; slot++) {
          if (removed[arcOfSlot[slot]]) continue;
          arcOfSlot[keptSlots] = arcOfSlot[slot];
          inbox[keptSlots] = inbox[slot];
          outbox[keptSlots] = outbox[slot];
          isSource[keptSlots] = isSource[slot];
          floors[keptSlots] = floors[slot];
          ratios[keptSlots++] = ratios[slot];
        }
        if (keptSlots === starts[keptVisits]) continue;
        nodes[keptVisits] = nodes[visit];
        meanLevels[keptVisits] = meanLevels[visit];
        starts[++keptVisits] = keptSlots;
      }
      phaseEnds[phase] = keptVisits;
    }
  }

  dispose(): void {
    this.engine.dispose();
  }
}
