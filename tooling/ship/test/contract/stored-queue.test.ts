// queue.jsonl holds the commands that restore what a release's `batch` left in Redis for its workers.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { startRedis } from "@feedarc/config/redis";
import { feedarcCli, hasCommand, scratchFolder } from "@feedarc/config/testing";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { fixtures, readText } from "../workspace.js";

const folder = join(fixtures, "stored/0.2.0");
const env = { ...process.env, TMPDIR: scratchFolder(afterAll) };

test.skipIf(!hasCommand("redis-server", "--version"))("a worker does the tasks that version 0.2.0 queued", async () => {
  const redis = await startRedis();
  onTestFinished(redis.stop);
  for (const line of readText(folder, "queue.jsonl").trim().split("\n")) await redis.ask(...JSON.parse(line));
  const words = [feedarcCli, "worker", "--redis", redis.url, "--threads", "1"];
  const worker = spawn(process.execPath, words, { env, stdio: "ignore" });
  onTestFinished(async () => void (worker.kill() && (await once(worker, "exit"))));

  const ids = readdirSync(join(folder, "batch/results")).map((name) => name.replace(".json", ""));
  const keys = ids.map((id) => `feedarc:tasks:outcome:${id}`);
  const isDone = async () => Number(await redis.ask("EXISTS", ...keys)) === ids.length;
  await vi.waitUntil(isDone, { timeout: 90_000, interval: 250 });
  const outcomes = (await redis.ask("MGET", ...keys)).split("\n").map((line) => JSON.parse(line));
  expect(outcomes.filter(({ result }) => !result)).toEqual([]);
  outcomes.forEach(({ result }, place) => {
    const { task, schema, graph, optimal, cost } = JSON.parse(readText(folder, `batch/results/${ids[place]}.json`));
    expect(JSON.parse(result)).toMatchObject({ task, schema, ...(graph && { graph }), ...(optimal && { cost }) });
  });
});
