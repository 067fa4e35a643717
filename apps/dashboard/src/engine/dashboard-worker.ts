import { fileURLToPath } from "node:url";
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { messageOf } from "../text/names.js";
import type { Call, Reply } from "./protocol.js";
import { Session } from "./session.js";

const port = parentPort as MessagePort;
const send = (reply: Reply) => port.postMessage(reply);
const examplesFolder = fileURLToPath(new URL("./examples", import.meta.url));
const session = new Session(workerData, examplesFolder, (lane, event) => send({ lane, event }));

port.on("message", async ({ id, name, parameters }: Call) => {
  try {
    send({ id, value: await Reflect.apply(session[name], session, parameters) });
  } catch (error) {
    send({ id, error: messageOf(error) });
  }
});
