import type { TaskTable } from "@feedarc/runtime";
import { scanFile } from "./scan.js";
import type { Scan, ScanJob } from "./types.js";

export const FILES_PER_ITEM = 16;

export const SCAN_TASKS = {
  script: "scan",
  kinds: {
    scan: {
      activity: "reading sources",
      run: (jobs: ScanJob[], { index }): Scan[] =>
        jobs.slice(index * FILES_PER_ITEM, (index + 1) * FILES_PER_ITEM).map((job) => scanFile(job)),
    },
  },
} satisfies TaskTable;
