import { Box, useInput } from "ink";
import { type ComponentType, useCallback, useSyncExternalStore } from "react";
import { keysOf, press } from "../state/keys.js";
import type { Model, View } from "../state/model.js";
import { fit } from "../text/cells.js";
import { AnalysisView } from "./analysis-view.js";
import { ArcsView } from "./arcs-view.js";
import { DialogBox } from "./dialog-box.js";
import { Footer } from "./footer.js";
import { Header } from "./header.js";
import { LeagueView } from "./league-view.js";
import { LevelsView } from "./levels-view.js";
import { Lines, type ViewProps } from "./lines.js";
import { LiveView } from "./live-view.js";
import { MatrixView } from "./matrix-view.js";
import { OpeningView, StartView } from "./start-view.js";

const SMALLEST = { width: 60, height: 18 };
const HEADER_AND_FOOTER_ROWS = 3;

const VIEWS: Record<View, ComponentType<ViewProps>> = {
  start: StartView,
  opening: OpeningView,
  live: LiveView,
  levels: LevelsView,
  arcs: ArcsView,
  analysis: AnalysisView,
  matrix: MatrixView,
  league: LeagueView,
};

export function App({ model }: { model: Model }) {
  useSyncExternalStore(model.subscribe, () => model.version);
  useInput(
    useCallback(
      (input, key) => {
        for (const name of keysOf(input, key)) press(model, name);
        model.changed();
      },
      [model],
    ),
  );

  const { width, height } = model.size;
  const Body = width < SMALLEST.width || height < SMALLEST.height ? TooSmall : VIEWS[model.view];
  return (
    <Box flexDirection="column">
      <Header model={model} />
      <Body model={model} width={width} height={height - HEADER_AND_FOOTER_ROWS} />
      <Footer model={model} />
      {model.dialog && <DialogBox dialog={model.dialog} width={width} height={height - 1} />}
    </Box>
  );
}

function TooSmall({ width, height }: ViewProps) {
  const text = ["", " The window is too small.", ` It needs ${SMALLEST.width} by ${SMALLEST.height}.`];
  return <Lines lines={Array.from({ length: height }, (_, row) => fit(text[row] ?? "", width))} />;
}
