import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { feedarcCli } from "@feedarc/config/testing";
import type { Bench } from "../bench.js";
import { medianRun, ProcessFailure, timeProcess } from "../process.js";
import { atMost, type Figures, type Row, required, type Suite } from "../suite.js";

const PACKAGES = process.env.FEEDARC_PYTHON_PACKAGES ?? "/usr/lib/python3/dist-packages";
const PYTHON = process.env.FEEDARC_PEER_PYTHON ?? "python3";

/** grimp's graph, with no cache. Given a third argument, it prints the graph. */
const GRIMP = `
import json, sys, grimp
sys.path.insert(0, sys.argv[1])
graph = grimp.build_graph(sys.argv[2], cache_dir=None)
if sys.argv[3:]:
    print(json.dumps({module: list(graph.find_modules_directly_imported_by(module)) for module in graph.modules}))`;

type Arc = Record<"source" | "target" | "kind" | "names", string>;

/** The arcs that only one of the two finds, by their cause. */
function agreement(bench: Bench, name: string, home: string): Figures {
  const folder = join(PACKAGES, name);
  const theirs: Record<string, string[]> = JSON.parse(timeProcess(PYTHON, ["-c", GRIMP, home, name, "print"]).stdout);
  const json = JSON.parse(bench.feedarc(["convert", folder, "--imports", "all", "--to", "json"]).stdout);
  const arcs: Arc[] = json.links ?? json.edges;
  const dotted = (id: string): string => `${name}/${id}`.replace(/(\/__init__)?\.py$/, "").replaceAll("/", ".");
  const ours = new Set(arcs.map(({ source, target }) => `${dotted(source)} ${dotted(target)}`));
  const onlyOurs = arcs.filter(({ source, target }) => !theirs[dotted(source)]?.includes(dotted(target)));
  const onlyTheirs = Object.entries(theirs).flatMap(([source, targets]) =>
    targets.filter((target) => !ours.has(`${source} ${target}`)).map((target) => [source, target]),
  );
  const unseen = onlyOurs.filter(({ source, target }) => !(dotted(source) in theirs && dotted(target) in theirs));
  const dynamic = onlyOurs.filter((arc) => arc.kind === "dynamic" && !unseen.includes(arc));
  const standIns = new Set<string>(JSON.parse(timeProcess(PYTHON, ["-c", STAND_INS, home, name]).stdout));
  const explained = onlyTheirs.filter((arc) => standIns.has(arc.join(" ")));
  return {
    "arcs, grimp": Object.values(theirs).flat().length,
    "ours only: stubs and folders that grimp skips": unseen.length,
    "ours only: import_module": dynamic.length,
    "grimp only: a package in place of a module with no source": explained.length,
    "other differences": atMost(
      onlyOurs.length - unseen.length - dynamic.length + onlyTheirs.length - explained.length,
      0,
    ),
  };
}

/** The arcs of grimp for which every import names a compiled or missing module, or one in a folder that it skips. */
const STAND_INS = `
import ast, importlib.util, json, pathlib, sys, grimp
home = pathlib.Path(sys.argv[1])
sys.path.insert(0, str(home))
graph = grimp.build_graph(sys.argv[2], cache_dir=None)
known, real, stand_ins = graph.modules, set(), set()
for module in known:
    path = home.joinpath(*module.split("."))
    package = module if path.is_dir() and (path / "__init__.py").exists() else module.rpartition(".")[0]
    text = (path / "__init__.py" if package == module else path.with_name(path.name + ".py")).read_bytes()
    for node in ast.walk(ast.parse(text)):
        if not isinstance(node, (ast.Import, ast.ImportFrom)): continue
        for alias in node.names:
            is_from = isinstance(node, ast.ImportFrom)
            base = importlib.util.resolve_name("." * node.level + (node.module or ""), package) if is_from else alias.name
            whole = f"{base}.{alias.name}" if is_from else base
            if whole in known: real.add(f"{module} {whole}"); continue
            above = whole.rpartition(".")[0]
            folder = home.joinpath(*above.split("."))
            is_module = not is_from or (folder / alias.name).is_dir() or any(folder.glob(f"{alias.name}.*so"))
            (stand_ins if is_module or above == module else real).add(f"{module} {above}")
print(json.dumps(sorted(stand_ins - real)))`;

function speed(bench: Bench, name: string, home: string): Figures {
  const timed = (repeats: number, command: string, args: string[], exitCodes = [0]) =>
    medianRun(bench.repeats(repeats), () => timeProcess(command, args, { exitCodes }));
  const check = (repeats: number, ...flags: string[]) =>
    timed(repeats, process.execPath, [feedarcCli, "check", join(PACKAGES, name), "--json", ...flags], [0, 1]);
  const [runtime, all] = [check(3), check(1, "--imports", "all")];
  const [found, foundInAll] = [runtime, all].map(({ stdout }) => JSON.parse(stdout));
  const grimp = timed(3, PYTHON, ["-c", GRIMP, home, name]).seconds;
  const figures = {
    "cuts, runtime": found.cost,
    "cuts, all": foundInAll.cost,
    proved: required(found.optimal && foundInAll.optimal),
    crashes: found.crashes.length,
    "check, s": runtime.seconds,
    "--imports all, s": all.seconds,
    "grimp, s": grimp,
  };
  if (name !== "pandas" || bench.smoke) return { ...figures, "times grimp's": runtime.seconds / grimp };
  const lint = ["-m", "pylint", "--disable=all", "--enable=cyclic-import", "--persistent=n", "--exit-zero"];
  const pylint = timed(1, PYTHON, [...lint, join(home, name)]).seconds;
  return {
    ...figures,
    "times grimp's": atMost(runtime.seconds / grimp, 8),
    "pylint, s": pylint,
    "share of pylint's": atMost(runtime.seconds / pylint, 0.2),
  };
}

const packageRow = (name: string): Row => ({
  name,
  run(bench): Figures {
    if (!existsSync(join(PACKAGES, name))) return { skipped: `python3-${name} is not installed` };
    try {
      timeProcess(PYTHON, ["-c", "import grimp, pylint"]);
    } catch (error) {
      if (error instanceof ProcessFailure)
        return { skipped: "FEEDARC_PEER_PYTHON names no Python with grimp and pylint" };
      throw error;
    }
    // The peers must see this package alone, not those beside it, which are built for another Python.
    const home = bench.scratch(`python-${name}`);
    mkdirSync(home, { recursive: true });
    symlinkSync(join(PACKAGES, name), join(home, name));
    return { ...agreement(bench, name, home), ...speed(bench, name, home) };
  },
});

export const pythonImports: Suite = {
  description:
    "`feedarc check` on Debian's Python packages: its graph against grimp's, and its time against grimp and pylint. " +
    "FEEDARC_PEER_PYTHON names a Python that has both, and FEEDARC_PYTHON_PACKAGES the packages' folder.",
  rows: () => ["networkx", "pandas", "scipy"].map(packageRow),
};
