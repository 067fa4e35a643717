import { Writable } from "node:stream";
import { render } from "ink";
import type { Model } from "../state/model.js";
import { App } from "../views/app.js";
import { ScreenContext } from "../views/lines.js";
import { Screen } from "./screen.js";

/** Puts the app on the terminal, and returns the function that gives the terminal back. */
export function takeTerminal(model: Model, keyboard: NodeJS.ReadStream, onError: (error: unknown) => void): () => void {
  const { stdout } = process;
  const screen = new Screen((text) => stdout.write(text));
  const followSize = () => {
    model.size = { width: stdout.columns || 80, height: stdout.rows || 24 };
    screen.forget();
    model.changed();
  };
  // Ink writes here once it has handed a whole frame to the screen.
  const frameEnds = new Writable({
    write(_chunk, _encoding, done) {
      screen.flush();
      done();
    },
  });

  process.on("exit", () => screen.leave());
  stdout.on("resize", followSize);
  followSize();
  screen.enter();
  const ink = render(
    <ScreenContext value={screen}>
      <App model={model} />
    </ScreenContext>,
    {
      stdin: keyboard,
      stdout: Object.assign(frameEnds, { columns: 80, rows: 24 }) as NodeJS.WriteStream,
      // Each frame at once, even where CI is set: the model paces them.
      debug: true,
      exitOnCtrlC: false,
      patchConsole: false,
      isScreenReaderEnabled: false,
    },
  );
  ink.waitUntilExit().catch(onError);
  return () => {
    stdout.off("resize", followSize);
    screen.leave();
    ink.unmount();
    keyboard.setRawMode(false);
  };
}
