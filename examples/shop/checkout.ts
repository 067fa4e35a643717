import type { Cart } from "./cart.js";
import { formatMoney } from "./index.js";

export const checkOut = (cart: Cart): string => `To pay: ${formatMoney(cart.total)}`;
