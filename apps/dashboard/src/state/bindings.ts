// What each key does, and when. The footer is made from this table.
import { counted } from "@feedarc/commands";
import { EFFORTS, METHODS } from "@feedarc/solver/options";
import { LEAGUE_LISTS, type NamedNode } from "../engine/protocol.js";
import { clamp } from "../text/numbers.js";
import { askForPath, chooseFile, chooseFolder, cycled, generate, leaveFolder, switchReading } from "./choosing.js";
import { quit } from "./leaving.js";
import { type Model, type Run, START_PANES, TABS } from "./model.js";
import { analyse, newSeed, protectSelected, releaseLast, searchLonger, stop, togglePause } from "./solving.js";
import { askWhereToWrite } from "./writing.js";

export interface Binding {
  keys: string[];
  when(model: Model): unknown;
  act(model: Model, key: string): unknown;
  /** Its name in the footer. Without one it is left out. */
  label?: string | ((model: Model) => string | false);
}

const always = () => true;
const atStart = ({ view }: Model) => view === "start";
const isOpen = ({ view }: Model) => view !== "start" && view !== "opening";
const inLeague = ({ view }: Model) => view === "league";
const hasGraph = (model: Model) => isOpen(model) && !inLeague(model);
const hasRun = (model: Model) => hasGraph(model) && model.run;
const usesWeights = ({ weighted, flags }: Model) => weighted ?? flags.weighted;
const whenIdle = (label: string) => (model: Model) => !model.work && label;
const onlyLive = (label: string) => (model: Model) => model.view === "live" && !model.work && label;
const set = (changes: Partial<Model>) => (model: Model) => Object.assign(model, changes);
const direction = (key: string) => (["shift-tab", "[", "up", "k"].includes(key) ? -1 : 1);

function chooseMethods(model: Model, key: string): void {
  const race = key === "r";
  const methods = model.search?.lanes.map(({ method }) => method) ?? [];
  const marked = new Set(race && methods.length > 1 ? methods : race ? (["anneal", "anneal-classic"] as const) : []);
  model.dialog = { kind: "methods", race, marked, cursor: Math.max(0, METHODS.indexOf(methods[0])) };
}

function write(model: Model, key: string): void {
  askWhereToWrite(model, key === "s" ? "save" : "draw", async () => {
    if (model.work?.search) await stop(model);
    return model.run;
  });
}

function stepThroughRuns(model: Model, key: string): void {
  const { runs } = model;
  model.run = runs[clamp(runs.indexOf(model.run as Run) + direction(key), 0, runs.length - 1)];
}

function openNodes(model: Model, nodes: NamedNode[]): void {
  model.trail = model.run && { result: model.run.result.id, nodes };
  model.nodeArcs.clear();
}

export const BINDINGS: Binding[] = [
  { keys: ["enter"], label: "generate", when: (m) => atStart(m) && m.pane === "generator", act: generate },
  { keys: ["enter", "right"], label: "open", when: (m) => atStart(m) && m.list, act: chooseFile },
  { keys: ["f"], label: "read folder", when: (m) => atStart(m) && m.pane === "files", act: chooseFolder },
  { keys: ["left", "backspace"], label: "parent", when: (m) => atStart(m) && m.pane === "files", act: leaveFolder },
  {
    keys: ["tab", "shift-tab"],
    label: "pane",
    when: atStart,
    act: (m, key) => set({ pane: cycled(START_PANES, m.pane, direction(key)) })(m),
  },
  {
    keys: ["w"],
    label: (m) => `weights ${usesWeights(m) ? "on" : "off"}`,
    when: (m) => atStart(m) && m.list,
    act: (m) => set({ weighted: !usesWeights(m) })(m),
  },
  { keys: ["o"], label: "path", when: atStart, act: askForPath },

  {
    keys: ["p", " "],
    label: ({ work }) => (work?.paused ? "resume" : "pause"),
    when: (m) => hasGraph(m) && m.work?.search,
    act: togglePause,
  },
  { keys: ["x"], label: "stop", when: (m) => isOpen(m) && m.work, act: stop },
  {
    keys: ["!"],
    label: (m) => counted(m.notices.length, "notice"),
    when: (m) => isOpen(m) && m.notices.length > 0,
    act: (m) => set({ dialog: { kind: "notices", notices: m.notices, first: 0 } })(m),
  },
  {
    keys: ["t"],
    label: (m) => (inLeague(m) ? "as a graph" : "league table"),
    when: (m) => isOpen(m) && m.graph?.holdsResults,
    act: switchReading,
  },
  { keys: ["enter", "right"], label: "nodes", when: (m) => m.list === m.levels, act: set({ insideLevel: true }) },
  {
    keys: ["enter", "right"],
    label: "arcs",
    when: (m) => m.list === m.nodes,
    act: (m) => m.nodes.selected && openNodes(m, [m.nodes.selected]),
  },
  {
    keys: ["enter", "right"],
    label: "follow",
    when: (m) => m.list === m.nodeArcs,
    act: (m) => m.nodeArcs.selected && openNodes(m, [...m.openNodes, m.nodeArcs.selected.other]),
  },
  { keys: ["/"], label: "search", when: (m) => m.list, act: (m) => set({ searching: m.list })(m) },
  { keys: ["esc", "left"], label: "back", when: (m) => m.list === m.nodes, act: set({ insideLevel: false }) },
  {
    keys: ["esc", "left"],
    label: "back",
    when: (m) => m.list === m.nodeArcs,
    act: (m) => openNodes(m, m.openNodes.slice(0, -1)),
  },
  { keys: ["esc"], label: "clear", when: (m) => m.list?.query, act: (m) => m.list?.search("") },
  { keys: ["esc"], label: "back", when: (m) => atStart(m) && m.graph, act: (m) => set({ view: m.home })(m) },
  { keys: ["P"], label: "protect", when: (m) => m.list === m.arcs && m.arcs.total, act: protectSelected },
  {
    keys: ["U"],
    label: (m) => m.view === "arcs" && "release",
    when: (m) => hasRun(m) && m.run?.search.protect.length,
    act: releaseLast,
  },
  {
    keys: ["c"],
    label: (m) => m.view === "analysis" && "scarcity",
    when: hasGraph,
    act: (m) => analyse(m, "scarcity"),
  },
  {
    keys: ["i"],
    label: (m) => m.view === "analysis" && "importance",
    when: hasGraph,
    act: (m) => analyse(m, "importance"),
  },
  {
    keys: ["e"],
    label: (m) => `${m.effort} effort`,
    when: (m) => m.view === "analysis",
    act: (m) => set({ effort: cycled(EFFORTS, m.effort, -1) })(m),
  },
  { keys: ["s"], label: "save", when: (m) => isOpen(m) && m.search, act: write },
  { keys: ["d"], label: whenIdle("draw"), when: (m) => isOpen(m) && m.search, act: write },
  { keys: ["l"], label: onlyLive("longer"), when: hasGraph, act: searchLonger },
  { keys: ["n"], label: (m) => m.view === "live" && "new seed", when: hasGraph, act: newSeed },
  { keys: ["m"], label: (m) => m.view === "live" && "method", when: hasGraph, act: chooseMethods },
  { keys: ["r"], label: (m) => m.view === "live" && "race", when: hasGraph, act: chooseMethods },
  { keys: ["[", "]"], when: (m) => hasRun(m) && !m.work?.search, act: stepThroughRuns },
  { keys: ["up", "down", "k", "j"], when: (m) => m.view === "live" && m.run && !m.work?.search, act: stepThroughRuns },
  { keys: ["z"], label: "scale", when: (m) => m.view === "live", act: (m) => set({ linearScale: !m.linearScale })(m) },
  { keys: ["o"], label: "open", when: isOpen, act: set({ view: "start" }) },
  { keys: ["1", "2", "3", "4", "5"], when: hasGraph, act: (m, key) => set({ view: TABS[Number(key) - 1] })(m) },
  {
    keys: ["tab", "shift-tab"],
    label: "next view",
    when: hasGraph,
    act: (m, key) => set({ view: cycled(TABS, m.view, direction(key)) })(m),
  },
  { keys: ["1", "2"], when: inLeague, act: (m, key) => set({ leagueList: LEAGUE_LISTS[Number(key) - 1] })(m) },
  {
    keys: ["tab", "shift-tab"],
    label: "next view",
    when: inLeague,
    act: (m) => set({ leagueList: cycled(LEAGUE_LISTS, m.leagueList, 1) })(m),
  },

  { keys: ["?"], when: always, act: set({ dialog: { kind: "help" } }) },
  { keys: ["q"], when: always, act: (m) => quit(m) },
];
