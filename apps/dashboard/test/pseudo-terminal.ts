import { fileURLToPath } from "node:url";
import { spawn } from "@lydell/node-pty";
import xterm from "@xterm/headless";
import { expect, onTestFinished, vi } from "vitest";

export const dashboardCli = fileURLToPath(new URL("../dist/cli.js", import.meta.url));

interface Options {
  cwd: string;
  env?: Record<string, string>;
  /** A shell command, in which "$@" stands for the dashboard and its arguments. */
  shell?: string;
}

/** The built dashboard in a real pseudo-terminal, seen through a terminal emulator. */
export function launch(args: string[], { cwd, env, shell }: Options) {
  const size = { cols: 80, rows: 24 };
  const emulator = new xterm.Terminal({ ...size, allowProposedApi: true });
  const command = [...(shell ? ["sh", "-c", shell, "sh"] : []), process.execPath, dashboardCli, ...args];
  const child = spawn(command[0], command.slice(1), {
    ...size,
    cwd,
    env: { ...process.env, NO_COLOR: "", TERM: "xterm-256color", ...env },
  });
  let output = "";
  let running = true;
  child.onData((data) => {
    output += data;
    emulator.write(data);
  });
  const exited = new Promise<number>((resolve) =>
    child.onExit(({ exitCode }) => {
      running = false;
      emulator.write("", () => resolve(exitCode));
    }),
  );
  onTestFinished(() => {
    if (running) child.kill("SIGKILL");
  });

  const rows = () => {
    const { active } = emulator.buffer;
    return Array.from(
      { length: emulator.rows },
      (_, row) => active.getLine(active.baseY + row)?.translateToString() ?? "",
    );
  };
  const sees = (text: string | RegExp) =>
    vi.waitFor(() => expect(rows().join("\n")).toMatch(text), { timeout: 60_000, interval: 20 });
  return {
    rows,
    sees,
    exited,
    output: () => output,
    kill: (signal: string) => child.kill(signal),
    isRestored: () =>
      emulator.buffer.active.type === "normal" && emulator.modes.wraparoundMode && output.includes("\x1b[?25h"),
    async type(keys: string, expected?: string | RegExp) {
      child.write(keys);
      if (expected) await sees(expected);
    },
    resize(columns: number, height: number) {
      emulator.resize(columns, height);
      child.resize(columns, height);
    },
  };
}
