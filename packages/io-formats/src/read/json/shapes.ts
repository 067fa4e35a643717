import { arcRecords } from "./arc-records.js";
import { cargo } from "./cargo.js";
import { cytoscape } from "./cytoscape.js";
import { d3Dag } from "./d3-dag.js";
import { dependencyCruiser } from "./dependency-cruiser.js";
import { dpdm } from "./dpdm.js";
import { elk } from "./elk.js";
import { networkxAdjacency, networkxTree } from "./networkx.js";
import { nodeLink } from "./node-link.js";
import { nx } from "./nx.js";
import { pydeps } from "./pydeps.js";
import { arcRows, cycleList, matrix } from "./rows.js";
import type { JsonShape } from "./shape.js";
import { skott } from "./skott.js";
import { successors } from "./successors.js";

/** The first shape that recognises the JSON reads it, so those with marks of their own come before the general ones. */
export const SHAPES: readonly JsonShape[] = [
  dependencyCruiser,
  nx,
  skott,
  dpdm,
  pydeps,
  cargo,
  elk,
  d3Dag,
  cytoscape,
  networkxAdjacency,
  networkxTree,
  nodeLink,
  matrix,
  cycleList,
  arcRows,
  arcRecords,
  successors,
];
