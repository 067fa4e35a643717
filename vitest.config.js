// Every package's tests in one run: vitest starts once, and compiles each source file once.
import { availableParallelism } from "node:os";
import preset from "./tooling/config/vitest.js";

export default {
  ...preset,
  test: {
    ...preset.test,
    include: ["{apps,packages,tooling}/*/{src,test}/**/*.test.{ts,tsx}"],
    exclude: ["**/node_modules/**", "**/fixtures/**", "tooling/ship/test/install/**"],
    // Many tests start threads or processes of their own, and many wait for those: three workers keep two cores busy.
    maxWorkers: Math.max(3, Math.floor(availableParallelism() / 2)),
  },
};
