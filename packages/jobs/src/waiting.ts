// How long anything waits, and what it says meanwhile.
import { setTimeout as delay } from "node:timers/promises";
import { InputError } from "@feedarc/graph-core";
import { awakeSeconds } from "./awake.js";

/** In seconds. */
export interface Waits {
  /** A longer wait is explained. A queue's locks and checks take their lengths from it. */
  patience: number;
  /** A server or a process that does not serve for this long is given up. */
  giveUp: number;
}

export function waitsOf(env: NodeJS.ProcessEnv = process.env): Waits {
  const seconds = (name: string, otherwise: number) => {
    const value = Number(env[name] || otherwise);
    if (value >= 0.1 && value <= 86_400) return value;
    throw new InputError(`${name} is "${env[name]}". Give seconds, from 0.1 to 86400, or unset it.`);
  };
  return { patience: seconds("FEEDARC_PATIENCE_SECONDS", 10), giveUp: seconds("FEEDARC_GIVE_UP_SECONDS", 300) };
}

const LONGEST_SILENCE_SECONDS = 600;

/** Times one wait, and says when to speak of it: after `patience`, and then ever less often. */
export class Wait {
  private since = awakeSeconds();
  private nextWord: number;

  constructor(private readonly patience: number) {
    this.nextWord = patience;
  }

  get seconds(): number {
    return awakeSeconds() - this.since;
  }

  /** Whether a word has been due since the wait began. */
  get wasLong(): boolean {
    return this.nextWord > this.patience;
  }

  restart(): void {
    this.since = awakeSeconds();
    this.nextWord = this.patience;
  }

  isWordDue(): boolean {
    const { seconds } = this;
    if (seconds < this.nextWord) return false;
    this.nextWord = seconds + Math.min(2 * seconds, LONGEST_SILENCE_SECONDS);
    return true;
  }
}

/** Ends early, without an error, at the signal. */
export const sleep = (seconds: number, signal?: AbortSignal): Promise<void> =>
  delay(1000 * seconds, undefined, { signal }).catch(() => {});

export const whenAborted = (signal: AbortSignal): Promise<void> =>
  new Promise((resolve) => (signal.aborted ? resolve() : signal.addEventListener("abort", () => resolve())));
