// Plumbing that version 0.1.0 exported. It keeps working, and our own code takes it from internal entries.

import {
  Budget,
  deriveSeed as ownDeriveSeed,
  yieldToEventLoop as ownYieldToEventLoop,
  type PaceOptions,
} from "@feedarc/runtime";
import { protectingOrder as ownProtectingOrder } from "./closest-order.js";
import { sortByKey as ownSortByKey } from "./order.js";
import { hasWholeWeights as ownHasWholeWeights } from "./ordering.js";

/** @deprecated Not meant for use outside feedarc. */
export const sortByKey = ownSortByKey;
/** @deprecated Not meant for use outside feedarc. */
export const hasWholeWeights = ownHasWholeWeights;
/** @deprecated Not meant for use outside feedarc. */
export const protectingOrder = ownProtectingOrder;
/** @deprecated Not meant for use outside feedarc. */
export class Pacer {
  private readonly budget: Budget;

  constructor(options: PaceOptions) {
    this.budget = new Budget(options);
  }

  get seconds(): number {
    return this.budget.seconds;
  }

  get secondsLeft(): number {
    return this.budget.secondsLeft;
  }

  get stopped(): boolean {
    return this.budget.spent;
  }

  get due(): boolean {
    return this.budget.due;
  }

  async rest(): Promise<void> {
    await ownYieldToEventLoop();
    await this.budget.paused();
    await this.budget.proceed();
  }
}
/** @deprecated Not meant for use outside feedarc. */
export const yieldToEventLoop = ownYieldToEventLoop;
/** @deprecated Not meant for use outside feedarc. */
export const deriveSeed = ownDeriveSeed;
