import { formatSeconds, formatShare } from "@feedarc/commands";
import { type History, historyChart } from "../charts/history.js";
import type { ResultSummary } from "../engine/protocol.js";
import type { Lane } from "../state/lane.js";
import type { Model } from "../state/model.js";
import { brief, number } from "../text/numbers.js";
import { beside, inside, panel, type Size, shares } from "../text/panel.js";
import { amber, blue, cyan, magenta } from "../text/style.js";

type Titled = History & { title: string };

const spanOf = (times: number[]): History["ends"] => [formatSeconds(times[0] ?? 0), formatSeconds(times.at(-1) ?? 0)];

function historiesOf({ annealing, decimating }: Lane): Titled[] {
  if (decimating.times.length > 0) {
    const { arcsRemaining, arcsCut, residual } = decimating.values;
    const ends = spanOf(decimating.times);
    return [
      { title: "Arcs remaining", values: arcsRemaining, style: blue, format: brief, ends },
      { title: "Arcs cut", values: arcsCut, style: magenta, format: brief, ends },
      { title: "Residual", values: residual, style: amber, format: brief, ends },
    ];
  }
  const { temperature, acceptanceRate, movesPerSecond } = annealing.values;
  const ends = spanOf(annealing.times);
  return [
    { title: "Temperature", values: temperature, style: amber, format: brief, ends },
    { title: "Accepted", values: acceptanceRate, style: magenta, format: formatShare, ends },
    { title: "Moves per second", values: movesPerSecond, style: blue, format: brief, ends },
  ];
}

const levelsOf = (result?: ResultSummary): Titled => ({
  title: "Nodes by level",
  values: result?.profile ?? [],
  style: cyan,
  format: brief,
  ends: ["level 0", number((result?.levels ?? 1) - 1)],
});

/** The history of the search's own figures, side by side. A finished one gives the shape of its hierarchy. */
export function historyPanels({ search, run, work }: Model, { width, height }: Size): string[] {
  const lane = search?.lanes.find((each) => historiesOf(each)[0].values.length > 0) ?? search?.lanes[0];
  let histories = lane ? historiesOf(lane) : [];
  if (!work?.search)
    histories = [...histories.filter(({ values }) => values.length > 1).slice(0, 2), levelsOf(run?.result)];
  const widths = shares(width, histories.length);
  return beside(
    ...histories.map((history, index) => {
      const size = { width: widths[index], height };
      return panel({ title: history.title, ...size }, historyChart(history, inside(size)));
    }),
  );
}
