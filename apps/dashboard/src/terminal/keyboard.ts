import { openSync } from "node:fs";
import { ReadStream } from "node:tty";

/** Where keys come from, even if a graph is piped in. Undefined where there is no terminal to draw on. */
export function openKeyboard(graphIsPiped: boolean): NodeJS.ReadStream | undefined {
  if (!process.stdout.isTTY || process.env.TERM === "dumb") return undefined;
  if (process.stdin.isTTY) return process.stdin;
  if (!graphIsPiped) return undefined;
  try {
    return new ReadStream(openSync("/dev/tty", "r"));
  } catch {
    return undefined;
  }
}
