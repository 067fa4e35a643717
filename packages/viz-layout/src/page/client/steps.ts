// Next and previous: a place in one of the main lists, which follows the selection.
import type { Address } from "./address.js";
import { find, formatCount } from "./dom.js";
import type { MainList } from "./lists.js";

/** A button that is `disabled` would lose the keyboard's focus. */
export const enable = (selector: string, isOn: boolean): void =>
  find(selector).setAttribute("aria-disabled", `${!isOn}`);

export function createSteps(lists: readonly MainList[], go: (address: Address) => void) {
  const first: MainList | undefined = lists.find(({ columns }) => !columns) ?? lists[0];
  let list: MainList | undefined = first;
  let index = -1;

  /** A look at something outside the list keeps the place in it. */
  function follow(address: Address): void {
    if (Object.keys(address).length === 0) [list, index] = [first, -1];
    // Any node is in the table, so only a reader who chose no other place is moved there.
    const holder = lists.find((each) =>
      each.columns && each !== list && index >= 0 ? false : each.key === address.list || each.indexOf(address) >= 0,
    );
    if (holder) [list, index] = [holder, holder.indexOf(address)];
    enable("#previous", index > 0);
    enable("#next", list !== undefined && index + 1 < list.length);
    const place = index < 0 ? "" : `${formatCount(index + 1)} of ${formatCount(list?.length ?? 0)}: `;
    find("#step").textContent = list ? place + list.title : "";
  }

  function step(by: 1 | -1): void {
    const address = list && index + by >= 0 && index + by < list.length && list.at(index + by).address;
    if (address) go(address);
  }

  return { follow, step };
}
