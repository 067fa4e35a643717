// Keeps every column that holds neither end of the arc: as the nodes' labels, or as an attribute of the arcs.
import type { Collector } from "../input/collector.js";
import { PackedColumn } from "../input/packed-column.js";
import { unguarded } from "../write/csv.js";
import type { Columns } from "./columns.js";
import type { Rows } from "./rows.js";

const APOSTROPHE = 0x27;
const QUOTE = 0x22;

/** Copies the field's bytes, unless it has doubled quotes or a guard against formulas to take off. */
export function keepField(column: PackedColumn, arc: number, row: Rows, field: number): void {
  if (field >= row.count) return;
  const { bytes } = row;
  const start = row.starts[field];
  const end = row.ends[field];
  let isPlain = bytes[start] !== APOSTROPHE;
  if (row.quoted[field]) for (let at = start; at < end && isPlain; at++) isPlain = bytes[at] !== QUOTE;
  if (isPlain) column.setBytes(arc, bytes, start, end);
  else column.setText(arc, unguarded(row.text(field)));
}

export class FurtherColumns {
  private readonly fields: number[] = [];
  private readonly sourceLabel: number;
  private readonly targetLabel: number;

  constructor(
    { names, others, source, target, weight }: Columns,
    private readonly collector: Collector,
  ) {
    const labelOf = (end: number) => names.indexOf(`${names[end]}_label`);
    this.sourceLabel = labelOf(source);
    this.targetLabel = labelOf(target);
    for (const field of others) {
      if (field === this.sourceLabel || field === this.targetLabel) continue;
      const isBareWeight = names.length === 0 && field === weight;
      // The graph's weights hold such a column already, and a list of numbers should not pay twice.
      if (isBareWeight && collector.weights.required) continue;
      this.keep(field, unguarded(names[field] ?? "") || (isBareWeight ? "weight" : `column${field + 1}`));
    }
  }

  /** A name that is taken gets a number. */
  keep(field: number, name: string): void {
    const { columns } = this.collector;
    if (this.fields.includes(field)) return;
    let unique = name;
    for (let copy = 2; columns.some((column) => column.name === unique); copy++) unique = `${name}_${copy}`;
    columns.push(new PackedColumn(unique));
    this.fields.push(field);
  }

  /** `row` gave the arc that was added last. */
  copy(row: Rows): void {
    const { fields, sourceLabel, targetLabel } = this;
    const { columns, nodes, sources, targets, arcCount } = this.collector;
    const arc = arcCount - 1;
    for (let i = 0; i < fields.length; i++) keepField(columns[i], arc, row, fields[i]);
    if (sourceLabel >= 0) nodes.setLabel(sources[arc], unguarded(row.text(sourceLabel)));
    if (targetLabel >= 0) nodes.setLabel(targets[arc], unguarded(row.text(targetLabel)));
  }
}
