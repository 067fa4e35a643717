// --help shows a command's common flags, and --help-all every one.
import { type Command, Option } from "commander";

const ALWAYS_SHOWN = ["json", "output", "help", "helpAll", "version"];

/** Without `common`, the two helps are the same. */
export function addHelpAll(command: Command, common?: readonly string[]): Command {
  const shown = new Set([...ALWAYS_SHOWN, ...(common ?? [])]);
  const rare = common ? command.options.filter((flag) => !flag.mandatory && !shown.has(flag.attributeName())) : [];
  let showsAll = false;
  // They are hidden only now, since a hidden flag is not offered for a mistyped one.
  command.addHelpText("before", () => {
    for (const flag of rare) flag.hideHelp(!showsAll);
    return "";
  });
  const helpAll = new Option("--help-all", "display help with every flag")
    .helpGroup("Options:")
    .hideHelp(rare.length === 0);
  return command.addOption(helpAll).on("option:help-all", () => {
    showsAll = true;
    helpAll.hideHelp(false);
    command.help();
  });
}
