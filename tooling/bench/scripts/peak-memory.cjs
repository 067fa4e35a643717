// Preloaded into a measured process: reports its peak resident memory on standard error as it exits.
const { existsSync, readFileSync, writeSync } = require("node:fs");
const { isMainThread } = require("node:worker_threads");

// Linux carries maxRSS over from the parent process, but not VmHWM.
const peakKibibytes = () =>
  existsSync("/proc/self/status")
    ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1])
    : process.resourceUsage().maxRSS;

if (isMainThread) process.on("exit", () => writeSync(2, `peak bytes ${1024 * peakKibibytes()}\n`));
