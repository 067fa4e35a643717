import { expect, it, onTestFinished } from "vitest";
import { interruptSignal } from "./interrupt.js";

it.each([
  ["SIGINT", 130],
  ["SIGTERM", 143],
  ["SIGHUP", 129],
])("stops the search on %s, and outlasts a hang-up that follows", (name, exitCode) => {
  const signal = interruptSignal();
  onTestFinished(() => {
    process.removeAllListeners("SIGHUP");
    process.exitCode = undefined;
  });
  process.emit(name, name);
  expect(process.emit("SIGHUP", "SIGHUP")).toBe(true);
  expect([signal.aborted, process.exitCode]).toEqual([true, exitCode]);
});
