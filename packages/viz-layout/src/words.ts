// What a drawing calls things. The source of a graph may supply its own words.

export type Noun = readonly [one: string, many: string];

export interface Words {
  /** Of a page that is given no title. */
  title: string;
  node: Noun;
  arc: Noun;
  kept: Noun;
  feedback: Noun;
  /** The titles of a matrix's rows and columns. */
  source: string;
  target: string;
  /** Stands between the names of an arc's ends. */
  joins: string;
  /** The headings of a node's kept arcs. */
  keptTo: string;
  keptFrom: string;
  cycle: string;
  /** An arc stands for as many of what the nouns name as it weighs. */
  countsByWeight?: boolean;
  /** The graph lists its nodes from the first place to the last. Places are then shown, and never levels. */
  ranked?: boolean;
}

export const PLAIN_WORDS: Words = {
  title: "Node hierarchy",
  node: ["node", "nodes"],
  arc: ["arc", "arcs"],
  kept: ["kept arc", "kept arcs"],
  feedback: ["feedback arc", "feedback arcs"],
  source: "Source",
  target: "Target",
  joins: "→",
  keptTo: "Kept arcs to",
  keptFrom: "Kept arcs from",
  cycle: "Shortest cycle",
};

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
