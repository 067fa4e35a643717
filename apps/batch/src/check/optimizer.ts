import { setFlagsFromString } from "node:v8";

/**
 * Runs `work` with V8's optimizing compiler off. Reading sources is over before the compiler pays its way:
 * on the parser's large generated functions it takes a third of all the time, on cores that could be parsing.
 */
export async function withoutOptimizer<Result>(work: () => Promise<Result>): Promise<Result> {
  const isUsersChoice = /opt\b|jitless|turbofan/.test(`${process.execArgv} ${process.env.NODE_OPTIONS}`);
  if (isUsersChoice) return work();
  setFlagsFromString("--no-opt");
  try {
    return await work();
  } finally {
    setFlagsFromString("--opt");
  }
}
