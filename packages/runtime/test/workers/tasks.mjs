import { isMainThread, threadId } from "node:worker_threads";

export const TABLE = {
  script: "test",
  kinds: {
    square: {
      activity: "squaring",
      run({ dieAt }, { index, budget, isolated }) {
        if (isolated && index >= dieAt) process.exit(3);
        budget.spend(10);
        return index ** 2;
      },
    },
    spin: {
      activity: "spinning",
      async run(_, { budget, report, notify }) {
        notify({ code: "began", text: "It began." });
        report("started");
        while (await budget.proceed()) budget.spend(1);
        return threadId;
      },
    },
  },
};

if (!isMainThread && process.argv[1]?.endsWith("tasks.mjs")) (await import("../../dist/serve.js")).serveTasks(TABLE);
