import { setFlagsFromString } from "node:v8";

/** A project that takes longer than this to read is large enough for the compiler to pay. */
const PAUSE_MILLISECONDS = 1500;

/**
 * Starts `work` with V8's optimizing compiler off. Most projects are read before the compiler pays its way:
 * on the parser's large generated functions it takes a third of all the time, on cores that could be parsing.
 */
export async function withoutOptimizer<Result>(work: () => Promise<Result>): Promise<Result> {
  const isUsersChoice = /opt\b|jitless|turbofan/.test(`${process.execArgv} ${process.env.NODE_OPTIONS}`);
  if (isUsersChoice) return work();
  setFlagsFromString("--no-opt");
  const resume = (): void => setFlagsFromString("--opt");
  const timer = setTimeout(resume, PAUSE_MILLISECONDS);
  try {
    return await work();
  } finally {
    clearTimeout(timer);
    resume();
  }
}
