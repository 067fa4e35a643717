import { panel } from "../text/panel.js";
import { dim } from "../text/style.js";
import { Lines, type ViewProps } from "./lines.js";

export function NoResult({ model, title, ...size }: ViewProps & { title: string }) {
  const advice = model.work
    ? "It comes when the search ends. Press x to stop now and keep the best."
    : "Press m to solve.";
  return <Lines lines={panel({ title, ...size }, ["There is no result yet.", dim(advice)])} />;
}
