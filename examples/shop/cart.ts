import { priceOf } from "./pricing.js";

export class Cart {
  static readonly BULK_ITEMS = 10;
  readonly items: number[] = [];

  get total(): number {
    return priceOf(this.items);
  }
}
