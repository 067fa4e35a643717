// The page's script. It is bundled for the browser, so it must import nothing of Node's.
import type { PageData } from "../data.js";
import { type Address, addressOf, createRouter } from "./address.js";
import { createDiagramView } from "./diagram-view.js";
import { find } from "./dom.js";
import { createExplorer } from "./explorer.js";
import { openGraph } from "./graph.js";
import { createLists } from "./lists.js";
import { createMatrixView } from "./matrix-view.js";
import { showSheet } from "./panel.js";
import { createSteps, enable } from "./steps.js";
import type { Picked } from "./view.js";

const ZOOM_STEP = 1.5;
const PAN_STEP = 80;

const data: PageData = JSON.parse(find("#data").textContent ?? "");
const graph = openGraph(data);
const [picture, panel, search] = [find("#picture"), find("#panel"), find<HTMLInputElement>("#search")];
const view = data.matrix
  ? createMatrixView(picture, graph, data.matrix, pick)
  : createDiagramView(picture, graph, pick);
const { camera } = view;
const lists = createLists(graph, data);
const explorer = createExplorer(graph, data, lists, view);
const router = createRouter(show);
const steps = createSteps(lists.main, router.go);
/** What was clicked in the picture is in sight already. */
let isPicking = false;

function pick(picked: Picked): void {
  isPicking = true;
  router.go(explorer.addressOfPick(picked));
  isPicking = false;
}

function focusPanel(): void {
  const heading = panel.querySelector("h2") ?? picture;
  if (heading !== picture) heading.tabIndex = -1;
  heading.focus({ preventScroll: true });
}

function show(address: Address, hasEarlier: boolean): void {
  const found = explorer.subjectAt(address);
  const isSearch = address.search !== undefined;
  const subject = found ?? explorer.overview(!isSearch && Object.keys(address).length > 0);
  const hadFocus = panel.contains(document.activeElement);
  showSheet(panel, subject);
  if (hadFocus) focusPanel();
  if (isSearch && search.value !== address.search) search.value = address.search ?? "";
  document.body.classList.toggle("exploring", found !== undefined);
  document.querySelector("#unread")?.toggleAttribute("open", found === undefined);
  enable("#back", hasEarlier);
  enable("#all", found !== undefined);
  steps.follow(address);
  view.highlight(subject.highlight);
  if (!isSearch && (!isPicking || subject.highlight.cycle)) view.reveal();
}

function clear(): void {
  search.value = "";
  search.blur();
  router.go({});
}

const ACTIONS: [keys: string[], button: string | undefined, act: () => void][] = [
  [["+", "="], "#zoom-in", () => camera.zoomBy(ZOOM_STEP)],
  [["-", "_"], "#zoom-out", () => camera.zoomBy(1 / ZOOM_STEP)],
  [["0"], "#fit", camera.fit],
  [["ArrowLeft"], undefined, () => camera.pan(-PAN_STEP, 0)],
  [["ArrowRight"], undefined, () => camera.pan(PAN_STEP, 0)],
  [["ArrowUp"], undefined, () => camera.pan(0, -PAN_STEP)],
  [["ArrowDown"], undefined, () => camera.pan(0, PAN_STEP)],
  [["n", "j", "]"], "#next", () => steps.step(1)],
  [["p", "k", "["], "#previous", () => steps.step(-1)],
  [["b", "Backspace"], "#back", router.back],
  [["Escape"], "#all", clear],
  [["/"], undefined, () => [search.focus(), search.select()]],
];

/** In the search box and on the panel's links, some keys have other work. */
function actionOf({ key, target }: KeyboardEvent): (() => void) | undefined {
  const stops = [search, ...panel.querySelectorAll<HTMLElement>("a, button")];
  const place = stops.indexOf(target as HTMLElement);
  if (place >= 0 && (key === "ArrowDown" || key === "ArrowUp")) {
    return () => stops[place + (key === "ArrowDown" ? 1 : -1)]?.focus();
  }
  if (target === search && key === "Enter") return goToFirstMatch;
  if (target === search && key !== "Escape") return undefined;
  return ACTIONS.find(([keys]) => keys.includes(key))?.[2];
}

function goToFirstMatch(): void {
  const matches = explorer.subjectAt({ search: search.value })?.lists[0];
  if (!matches?.length) return;
  router.go(matches.at(0).address ?? {});
  focusPanel();
}

for (const [, button, act] of ACTIONS) if (button) find(button).addEventListener("click", act);
addEventListener("keydown", (event) => {
  const isChord = event.metaKey || ((event.ctrlKey || event.altKey) && !event.getModifierState("AltGraph"));
  const act = isChord || event.isComposing ? undefined : actionOf(event);
  if (!act) return;
  event.preventDefault();
  act();
});
search.addEventListener("input", () => router.go({ search: search.value }));
panel.addEventListener("click", (event) => {
  const link = (event.target as Element).closest("a");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  router.go(addressOf(link.hash));
});
camera.fit();
router.restore();
