// Plumbing that version 0.1.0 exported. It keeps working, and our own code takes it from internal entries.

import { protectingOrder as ownProtectingOrder } from "./closest-order.js";
import { sortByKey as ownSortByKey } from "./order.js";
import { hasWholeWeights as ownHasWholeWeights } from "./ordering.js";
import { Pacer as OwnPacer } from "./pacer.js";
import { yieldToEventLoop as ownYieldToEventLoop } from "./progress.js";
import { deriveSeed as ownDeriveSeed } from "./random.js";

/** @deprecated Not meant for use outside feedarc. */
export const sortByKey = ownSortByKey;
/** @deprecated Not meant for use outside feedarc. */
export const hasWholeWeights = ownHasWholeWeights;
/** @deprecated Not meant for use outside feedarc. */
export const protectingOrder = ownProtectingOrder;
/** @deprecated Not meant for use outside feedarc. */
export const Pacer = OwnPacer;
/** @deprecated Not meant for use outside feedarc. */
export type Pacer = OwnPacer;
/** @deprecated Not meant for use outside feedarc. */
export const yieldToEventLoop = ownYieldToEventLoop;
/** @deprecated Not meant for use outside feedarc. */
export const deriveSeed = ownDeriveSeed;
