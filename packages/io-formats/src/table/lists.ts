// Formats whose rows give a node and then any number of its successors.
import type { Collector } from "../input/collector.js";
import type { Source } from "../input/source.js";
import { shown } from "../printable.js";
import { namesBothEnds } from "./column-names.js";
import { FieldNodes } from "./field-nodes.js";
import { Rows } from "./rows.js";
import type { Sample } from "./sample.js";

/** `firstTarget` is 1 for an adjacency list, and 2 for SIF, which has the relation in between. */
export async function readLists(input: Source, sample: Sample, collector: Collector, firstTarget: 1 | 2) {
  const { report, options } = collector;
  const hasColons = firstTarget === 1 && sample.rows.every((row) => row[0].endsWith(":") || row[1] === ":");
  const hasHeader = options.header ?? namesBothEnds(sample.rows[0] ?? []);
  const nodes = new FieldNodes(collector.nodes);
  const rows = new Rows(sample.delimiter, report);
  rows.onRow = (row) => {
    if (report.line < sample.lines[0] + +hasHeader) return;
    if (row.isEmpty(0)) throw report.error("the row does not start with a node. Complete or remove it.");
    if (firstTarget === 2 && row.count === 2) {
      throw report.error(
        `${shown(row.texts().join(" "))} has no target. A SIF row is a source, a relation and targets.`,
      );
    }
    const source = hasColons ? collector.nodes.of(row.text(0).replace(/:$/, "")) : nodes.of(row, 0);
    for (let field = hasColons && row.text(1) === ":" ? 2 : firstTarget; field < row.count; field++) {
      if (row.isEmpty(field)) continue;
      collector.add(source, hasColons ? collector.nodes.of(row.text(field).replace(/,$/, "")) : nodes.of(row, field));
    }
  };
  await rows.read(input.blocks);
}
