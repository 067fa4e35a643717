import { appendFileSync } from "node:fs";
import type { Bench } from "../bench.js";
import { atLeast, atMost, below, type Row, type Suite } from "../suite.js";

const ARCS = 10_000_000;
const NODES = 2_000_000;
/** What `info` took on the plain list before graphs carried attributes. Its time depends on the machine. */
const PLAIN_GIGABYTES = 0.54;

const info = (bench: Bench, path: string) => bench.feedarc(["info", path, "--json"], { memory: true });

const plain: Row = {
  name: "10,000,000 arcs",
  run(bench) {
    const tenth = info(bench, bench.generated("er", NODES / 10, ARCS / NODES)).seconds;
    const { stdout, seconds, gigabytes } = info(bench, bench.generated("er", NODES, ARCS / NODES));
    return {
      arcs: atLeast(JSON.parse(stdout).arcs, ARCS),
      GB: atMost(gigabytes, PLAIN_GIGABYTES),
      seconds,
      "seconds for a tenth": tenth,
      ratio: atMost(seconds / tenth, 20),
    };
  },
};

/** No two cells of a further column are alike, so that nothing can be shared. */
function wideTable(bench: Bench): string {
  const path = bench.scratch("wide.csv");
  const [arcs, nodes] = bench.smoke ? [200, 40] : [ARCS, NODES];
  const BATCH = 100_000;
  const line = (arc: number) => {
    const time = new Date(1.6e12 + 1000 * arc).toISOString().slice(0, 19);
    const ends = `${arc % nodes},${(Math.imul(arc, 0x9e3779b1) >>> 0) % nodes}`;
    return `${ends},${arc / 8},e${arc},${time},fk_${arc.toString(36)},"note ${arc}, kept"\n`;
  };
  appendFileSync(path, "source,target,amount,key,time,constraint,note\n");
  for (let first = 0; first < arcs; first += BATCH) {
    appendFileSync(path, Array.from({ length: Math.min(BATCH, arcs) }, (_, i) => line(first + i)).join(""));
  }
  return path;
}

const wide: Row = {
  name: "10,000,000 arcs with five more columns, all distinct",
  run(bench) {
    const { stdout, seconds, gigabytes } = info(bench, wideTable(bench));
    return { arcs: atLeast(JSON.parse(stdout).arcs, ARCS), GB: below(gigabytes, 2), seconds };
  },
};

export const load: Suite = {
  description: "`feedarc info` on large edge lists. Linear time is a ratio of 10; the target allows for cache misses.",
  rows: () => [plain, wide],
};
