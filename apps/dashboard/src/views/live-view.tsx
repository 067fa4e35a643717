import type { Model } from "../state/model.js";
import { clamp } from "../text/numbers.js";
import { beside, inside, panel, type Size, shares } from "../text/panel.js";
import { Lines, type ViewProps } from "./lines.js";
import { chartPanel, gaugePanels } from "./live-chart.js";
import { type Card, graphCard, raceCard, resultCard, runsCard, searchCard, workersCard } from "./live-panels.js";

const SIDEBAR_WIDTH = 42;

const isRacing = ({ work }: Model): boolean => (work?.search?.lanes.length ?? 0) > 1;

/** Two cards about the search or its result, then the graph's. */
function cardsOf(model: Model): [Card, Card, Card] {
  const { run, graph } = model;
  const search = model.work?.search;
  const runs = runsCard(model);
  if (search && isRacing(model)) return [raceCard(search), runs, graphCard(model)];
  if (search) return [searchCard(search.lanes[0]), workersCard(search.lanes[0]), graphCard(model)];
  return [run ? resultCard(run, graph?.facts.arcs ?? 0) : { title: "Result", lines: () => [] }, runs, graphCard(model)];
}

const framed = ({ title, lines }: Card, size: Size): string[] => panel({ title, ...size }, lines(inside(size)));

/** Two cards in one frame, for a small window. */
const joined = (first: Card, second: Card): Card => ({
  title: first.title,
  lines({ width, height }) {
    const lines = first.lines({ width, height });
    return [...lines, ...second.lines({ width, height: Math.max(0, height - lines.length) })];
  },
});

function withSidebar(model: Model, { width, height }: Size): string[] {
  const [first, second, graph] = cardsOf(model);
  const fitted = (card: Card) => {
    const wanted = card.lines(inside({ width: SIDEBAR_WIDTH, height })).length;
    return framed(card, { width: SIDEBAR_WIDTH, height: 2 + Math.max(3, wanted) });
  };
  const [top, middle] = [fitted(first), fitted(graph)];
  const rest = framed(second, { width: SIDEBAR_WIDTH, height: height - top.length - middle.length });
  const main = width - SIDEBAR_WIDTH;
  const gauges = gaugePanels(model, { width: main, height: clamp(Math.round(height / 5), 6, 11) });
  const chart = chartPanel(model, { width: main, height: height - gauges.length });
  return beside([...chart, ...gauges], [...top, ...middle, ...rest]);
}

function stacked(model: Model, { width, height }: Size): string[] {
  const [first, second, graph] = cardsOf(model);
  const cards = width >= 114 ? [first, second, graph] : [isRacing(model) ? first : joined(first, second), graph];
  const cardHeight = clamp(Math.round(height * 0.38), 6, 12);
  const widths = shares(width, cards.length);
  const gauges = height >= 36 ? gaugePanels(model, { width, height: 7 }) : [];
  return [
    ...chartPanel(model, { width, height: height - cardHeight - gauges.length }),
    ...gauges,
    ...beside(...cards.map((card, index) => framed(card, { width: widths[index], height: cardHeight }))),
  ];
}

export function LiveView({ model, ...size }: ViewProps) {
  return <Lines lines={(size.width >= 114 && size.height >= 27 ? withSidebar : stacked)(model, size)} />;
}
