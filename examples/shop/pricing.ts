import { Cart } from "./cart.js";

export function priceOf(items: readonly number[]): number {
  const sum = items.reduce((total, cents) => total + cents, 0);
  return items.length >= Cart.BULK_ITEMS ? Math.round(0.9 * sum) : sum;
}
