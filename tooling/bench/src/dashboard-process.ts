import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { repositoryRoot } from "@feedarc/config/testing";

const PATIENCE_MILLISECONDS = 600_000;

export interface Dashboard {
  /** Types the keys, and gives the milliseconds until the terminal is sent text that matches. */
  press(keys: string, answer: RegExp): Promise<number>;
}

/** Runs the built dashboard in a large pseudo-terminal for as long as `use` takes. */
export async function withDashboard<T>(args: string[], use: (dashboard: Dashboard) => Promise<T>): Promise<T> {
  const { spawn } = await import("@lydell/node-pty");
  const child = spawn(process.execPath, [join(repositoryRoot, "apps/dashboard/dist/cli.js"), ...args], {
    cols: 200,
    rows: 55,
    env: { ...process.env, TERM: "xterm-256color", NO_COLOR: "" },
  });
  const exited = new Promise((resolve) => child.onExit(resolve));
  let listen = (_text: string) => {};
  child.onData((text) => listen(text));

  const press = (keys: string, answer: RegExp) =>
    new Promise<number>((resolve, reject) => {
      const started = performance.now();
      const giveUp = () => reject(new Error(`the dashboard never showed ${answer}`));
      setTimeout(giveUp, PATIENCE_MILLISECONDS).unref();
      void exited.then(giveUp);
      let previous = "";
      listen = (text) => {
        if (answer.test(stripVTControlCharacters(previous + text))) resolve(performance.now() - started);
        previous = text.slice(-200);
      };
      child.write(keys);
    });
  try {
    return await use({ press });
  } finally {
    child.kill("SIGKILL");
    await exited;
  }
}
