export { Cart } from "./cart.js";
export { checkOut } from "./checkout.js";
export { formatMoney } from "./money.js";
export { priceOf } from "./pricing.js";
