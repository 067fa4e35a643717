import type { Model } from "../state/model.js";
import { clamp } from "../text/numbers.js";
import { beside, inside, panel, type Size, shares } from "../text/panel.js";
import { Lines, type ViewProps } from "./lines.js";
import { chartPanel } from "./live-chart.js";
import { historyPanels } from "./live-histories.js";
import { type Card, graphCard, raceCard, resultCard, runsCard, searchCard, workersCard } from "./live-panels.js";
import { matrixPanel } from "./matrix-view.js";

const SIDEBAR_WIDTH = 42;
/** The chart keeps this much of a window's width, or else the matrix stays in its own view. */
const NARROWEST_CHART = 54;
/** The sidebar's cards give way until the matrix has this height, but keep their first lines. */
const MATRIX_HEIGHT = 21;
const SHORTEST_CARD = 6;
const TALLEST_CARD = 11;

const isRacing = ({ work }: Model): boolean => (work?.search?.lanes.length ?? 0) > 1;

/** Two cards about the search or its result, then the graph's. */
function cardsOf(model: Model): [Card, Card, Card] {
  const { run, graph } = model;
  const search = model.work?.search;
  const runs = runsCard(model);
  if (search && isRacing(model)) return [raceCard(search), runs, graphCard(model)];
  if (search) return [searchCard(search.lanes[0]), workersCard(search.lanes[0]), graphCard(model)];
  return [
    run ? resultCard(run, graph?.facts?.arcs ?? 0) : { title: "Result", lines: () => [] },
    runs,
    graphCard(model),
  ];
}

const framed = ({ title, lines }: Card, size: Size): string[] => panel({ title, ...size }, lines(inside(size)));

/** Two cards in one frame. */
const joined = (first: Card, second: Card): Card => ({
  title: first.title,
  lines({ width, height }) {
    const lines = first.lines({ width, height });
    return [...lines, ...second.lines({ width, height: Math.max(0, height - lines.length) })];
  },
});

function withSidebar(model: Model, { width, height }: Size): string[] {
  const [first, second, graph] = cardsOf(model);
  const fitted = (card: Card, most: number) => {
    const wanted = 2 + card.lines(inside({ width: SIDEBAR_WIDTH, height: most })).length;
    return framed(card, { width: SIDEBAR_WIDTH, height: clamp(wanted, SHORTEST_CARD, most) });
  };
  const top = fitted(isRacing(model) ? first : joined(first, second), TALLEST_CARD);
  const middle = fitted(graph, Math.max(SHORTEST_CARD, height - top.length - MATRIX_HEIGHT));
  const matrix = matrixPanel(model, { width: SIDEBAR_WIDTH, height: height - top.length - middle.length });
  const main = width - SIDEBAR_WIDTH;
  const histories = historyPanels(model, { width: main, height: clamp(Math.round(height / 5), 7, 11) });
  const chart = chartPanel(model, { width: main, height: height - histories.length });
  return beside([...chart, ...histories], [...top, ...middle, ...matrix]);
}

/** The chart, with a square matrix beside it if there is room. */
function chartAndMatrix(model: Model, { width, height }: Size): string[] {
  const matrixWidth = Math.min(2 * height, width - NARROWEST_CHART);
  if (matrixWidth < Math.min(2 * height, 24)) return chartPanel(model, { width, height });
  return beside(
    chartPanel(model, { width: width - matrixWidth, height }),
    matrixPanel(model, { width: matrixWidth, height }),
  );
}

function stacked(model: Model, { width, height }: Size): string[] {
  const [first, second, graph] = cardsOf(model);
  const cards = [isRacing(model) ? first : joined(first, second), graph];
  const cardHeight = clamp(Math.round(height * 0.38), 6, 12);
  const widths = shares(width, cards.length);
  const histories = height >= 36 ? historyPanels(model, { width, height: 7 }) : [];
  return [
    ...chartAndMatrix(model, { width, height: height - cardHeight - histories.length }),
    ...histories,
    ...beside(...cards.map((card, index) => framed(card, { width: widths[index], height: cardHeight }))),
  ];
}

export function LiveView({ model, ...size }: ViewProps) {
  return <Lines lines={(size.width >= 114 && size.height >= 27 ? withSidebar : stacked)(model, size)} />;
}
