// The selection lives in the page's address, so that a reload, a link and the browser's history all keep it.

/** One of: nothing, `search`, `list` with or without `item`, `node`, `from` with `to`, `line`, `cell` or `band`. */
export type Address = Partial<
  Record<"search" | "list" | "item" | "node" | "from" | "to" | "role" | "line" | "cell" | "band", string>
>;

export const hashOf = (address: Address): string => `#${new URLSearchParams(address)}`;
export const addressOf = (hash: string): Address => Object.fromEntries(new URLSearchParams(hash.slice(1)));

/** Calls `show` with each address that the page comes to, and whether there is an earlier one to go back to. */
export function createRouter(show: (address: Address, hasEarlier: boolean) => void) {
  const depth = (): number => history.state?.depth ?? 0;
  let current: Address = {};

  function restore(): void {
    current = addressOf(location.hash);
    show(current, depth() > 0);
  }

  function go(address: Address): void {
    // A search takes one place in the history, however many letters it has.
    const replaces = hashOf(address) === hashOf(current) || ("search" in address && "search" in current);
    current = address;
    try {
      history[replaces ? "replaceState" : "pushState"]({ depth: depth() + (replaces ? 0 : 1) }, "", hashOf(address));
    } catch {
      // A sandboxed frame has no address of its own, and the page works without one.
    }
    show(address, depth() > 0);
  }

  function back(): void {
    if (depth() > 0) history.back();
  }

  addEventListener("popstate", restore);
  return { go, back, restore };
}
