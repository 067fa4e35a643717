import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { solve } from "@feedarc/solver/node";
import { type Command, Control } from "./control.js";
import { answerOf } from "./matrix.js";
import type { RaceEntry, RacerMessage } from "./race.js";

const port = parentPort as MessagePort;
const send = (message: RacerMessage) => port.postMessage(message);
const { graph, options } = workerData as RaceEntry;
const control = new Control();

port.on("message", (command: Command) => control.obey(command));
const result = await solve(graph, {
  ...options,
  ...control.options,
  threads: 1,
  onProgress: (event) => send({ event }),
  onCheckpoint: (soFar) => send({ answer: answerOf(graph, soFar) }),
});
send({ result });
