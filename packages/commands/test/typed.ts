import { rootContext } from "@feedarc/runtime/node";
import { answer, displayOptionsOf, Outputs, parseValue, readProblem, resultOptionsOf } from "../src/index.js";
import { COMMANDS } from "../src/registry.js";

/** Runs a command in this process, with flags as they would be typed. A value holds no " --". */
export async function typed(name, path, words = "", limits = {}) {
  const command = COMMANDS[name];
  const declared = { ...resultOptionsOf(command), ...displayOptionsOf(command) };
  const options = {};
  for (const [, flag, text] of words.matchAll(/--([\w-]+)(?: (?!--))?(.*?)(?= --|$)/g)) {
    const key = flag.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
    const value = declared[key].type === "switch" || parseValue(declared[key], text);
    options[key] = declared[key].repeatable ? [...(options[key] ?? []), value] : value;
  }
  const notices = [];
  const context = rootContext({ threads: 1, notify: (notice) => notices.push(notice), ...limits });
  const problem = await readProblem(command, { paths: [path ?? []].flat() }, options, context);
  const found = await answer(problem, context);
  const outputs = new Outputs(problem, found, context.notify);
  await outputs.write();
  const summary = await outputs.render(Outputs.printedBy(command, options));
  return { ...found, summary, notices, failed: await outputs.failed(), work: context.budget.work };
}
