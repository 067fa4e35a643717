import { writeFileSync } from "node:fs";
import { availableParallelism, cpus, totalmem } from "node:os";
import { addExamples, EXIT, realNumber, repeated, runProgram } from "@feedarc/cli-kit";
import { checkOutputPaths, formatFacts } from "@feedarc/commands";
import { InputError } from "@feedarc/graph-core";
import { Command } from "commander";
import { Bench, type BenchOptions } from "./bench.js";
import { formatSuite, type RowReport, type SuiteReport, verdictOf } from "./report.js";
import type { Row } from "./suite.js";
import { DEFAULT_SUITES, SUITES } from "./suite-table.js";

interface Flags extends BenchOptions {
  row?: string[];
  json?: string;
  list?: boolean;
  strict?: boolean;
}

async function runRow(bench: Bench, { name, run }: Row): Promise<RowReport> {
  try {
    const figures = await run(bench);
    return { name, figures, verdict: verdictOf(figures) };
  } catch (error) {
    return { name, figures: {}, verdict: "failed", error: (error as Error).message };
  }
}

function chooseRows(names: string[], { row: filters, smoke }: Flags) {
  const wanted = (row: Row) => filters?.some((text) => row.name.toLowerCase().includes(text.toLowerCase())) ?? true;
  const chosen = (names.includes("all") ? Object.keys(SUITES) : names).map((name) => {
    if (!Object.hasOwn(SUITES, name)) throw new InputError(`There is no suite ${name}. --list shows them.`);
    const rows = SUITES[name].rows().filter(wanted);
    return { name, description: SUITES[name].description, rows: smoke ? rows.slice(0, 1) : rows };
  });
  if (chosen.every(({ rows }) => rows.length === 0)) throw new InputError("No row of these suites matches --row.");
  return chosen.filter(({ rows }) => rows.length > 0);
}

async function runSuites(names: string[], flags: Flags): Promise<void> {
  if (flags.list) {
    process.stdout.write(formatFacts(Object.entries(SUITES).map(([name, suite]) => [name, suite.description])));
    return;
  }
  checkOutputPaths(flags.json, [".json"]);
  const chosen = chooseRows(names, flags);
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const machine = `${cpus()[0]?.model}, ${availableParallelism()} cores, ${memory}, Node ${process.versions.node}`;
  console.log(`${machine}. Times are of the whole process, unless a column says otherwise.\n`);
  if (flags.smoke) console.log("This is a smoke run on tiny graphs: its figures and verdicts mean nothing.\n");

  const bench = new Bench(flags);
  process.on("exit", () => bench.close()).on("SIGINT", () => process.exit(EXIT.interrupted));
  const suites: SuiteReport[] = [];
  for (const { name, description, rows } of chosen) {
    const report: SuiteReport = { name, description, rows: [] };
    suites.push(report);
    for (const row of rows) {
      console.error(`${name}: ${row.name}`);
      report.rows.push(await runRow(bench, row));
      if (flags.json)
        writeFileSync(flags.json, `${JSON.stringify({ machine, smoke: bench.smoke, suites }, null, 2)}\n`);
      // Rows block the event loop, and Ctrl-C is heard only when it turns.
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
    process.stdout.write(formatSuite(report));
  }
  const verdicts = suites.flatMap(({ rows }) => rows.map((row) => row.verdict));
  if (verdicts.includes("failed") || (flags.strict && verdicts.includes("missed"))) process.exitCode = EXIT.failed;
}

const program = new Command("bench")
  .description("Measure the built feedarc against its targets and its peers. A wrong answer exits 1.")
  .argument("[suites...]", "names of suites, or all", DEFAULT_SUITES)
  .option("--list", "list the suites")
  .option("--row <text>", "only rows whose name contains this; may be repeated", repeated)
  .option("--json <file>", "also save the figures")
  .option("--plots <folder>", "where plots go", "bench-plots")
  .option("--peer-timeout <seconds>", "give up on a slower peer", realNumber({ above: 0 }), 60)
  .option("--strict", "exit 1 if a target is missed")
  .option("--smoke", "try the first row of each suite on a tiny graph")
  .action(runSuites);

await runProgram(addExamples(program, "npm run bench -- all --json figures.json", "npm run bench -- timed --row wiki"));
