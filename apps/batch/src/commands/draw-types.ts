import type { InputFlags, ProgressFlags, SolverFlags } from "@feedarc/cli-kit";
import type { Graph, ProgressEvent, SolveResult } from "@feedarc/graph-core";
import type { DrawOptions } from "@feedarc/viz-layout";
import type { PICTURE_OPTIONS } from "@feedarc/viz-layout/options";

export type PictureOptions = Pick<DrawOptions, keyof typeof PICTURE_OPTIONS>;

export interface DrawFlags extends InputFlags, SolverFlags, ProgressFlags, PictureOptions {
  output?: string[];
  result?: string;
  trace?: string;
  scale?: number;
}

export interface DrawLive {
  signal?: AbortSignal;
  onProgress?(event: ProgressEvent): void;
  notice(text: string): void;
  /** Takes the place of the usual search. */
  search?(problem: Graph): Promise<SolveResult>;
  /** What errors call the graph. */
  name?: string;
}
