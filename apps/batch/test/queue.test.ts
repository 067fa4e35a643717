import { once } from "node:events";
import { rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { hasCommand } from "@feedarc/config/testing";
import { describe, expect, it } from "vitest";
import { study, sweep, TRIANGLES, timedSearch, until } from "./batch-kit.js";

const PASSWORD = "open-sesame";

/** A server on a free loopback port, which keeps nothing when it stops. */
async function redisFor({ launch }: ReturnType<typeof study>) {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const port = String((probe.address() as AddressInfo).port);
  await once(probe.close(), "close");
  async function start() {
    const server = launch(
      "redis-server",
      "--bind",
      "127.0.0.1",
      "--port",
      port,
      "--save",
      "",
      "--requirepass",
      PASSWORD,
    );
    await until(() => server.output.stdout.includes("Ready to accept"));
    return () => server.child.kill("SIGKILL") && server.ended;
  }
  const ask = async (...words: string[]) =>
    (await launch("redis-cli", "-p", port, "-a", PASSWORD, ...words).ended).stdout;
  return { url: `redis://:${PASSWORD}@127.0.0.1:${port}`, start, stop: await start(), ask };
}

describe.skipIf(!hasCommand("redis-server", "--version"))("a queue", () => {
  it("gives the local answers without a shared disk, across a restart of the coordinator", async () => {
    const jobs = [sweep(3), { command: "solve", graphs: "g.txt", options: { keep: "keep.txt", seed: [1, 2, 3] } }];
    const files = { "g.txt": TRIANGLES, "keep.txt": "b c\n" };
    const here = study(jobs, files);
    const [{ url, ask }] = await Promise.all([redisFor(here), here.batch("local")]);
    const first = here.start("batch", "jobs.yaml", "--out", "queued", "--redis", url);
    await until(() => first.output.stderr.includes("Waiting for"));
    first.child.kill("SIGKILL");
    expect((await ask("keys", "*:input:*")).trim().split("\n")).toHaveLength(2);
    for (const name of Object.keys(files)) rmSync(join(here.cwd, name));

    const worker = study([]).start("worker", "--redis", url, "--threads", "1");
    await until(async () => (await ask("keys", "*:outcome:*")).trim().split("\n").length === 6);
    worker.child.kill("SIGINT");
    expect((await worker.ended).status).toBe(130);
    for (const [name, text] of Object.entries(files)) here.write(name, text);
    expect((await here.batch("queued", "--redis", url)).status).toBe(0);
    expect(here.answers("queued")).toEqual(here.answers("local"));
    expect(JSON.stringify([first.output, worker.output, here.read("queued/batch.json")])).not.toContain(PASSWORD);
  });

  it("resumes the task of a killed worker", async () => {
    const here = study([timedSearch(2)]);
    const { url, ask } = await redisFor(here);
    const batch = here.batch("out", "--redis", url, "--checkpoint-seconds", "0.1");
    const doomed = here.start("worker", "--redis", url);
    await until(async () => (await ask("keys", "*:checkpoint:*")).trim());
    doomed.child.kill("SIGKILL");
    here.start("worker", "--redis", url);
    expect((await batch).status).toBe(0);
    expect(here.answers("out")[0].resumedAfter).toBeGreaterThan(0);
  });

  it("outlasts a restart in which Redis forgets everything", async () => {
    const here = study([sweep(1), timedSearch(1), { command: "solve", graphs: "g.txt" }], { "g.txt": TRIANGLES });
    const redis = await redisFor(here);
    here.start("worker", "--redis", redis.url, "--threads", "1");
    const batch = here.batch("out", "--redis", redis.url);
    await until(() => here.list("out/results").length > 0);
    await redis.stop();
    await redis.start();
    expect(await batch).toMatchObject({ status: 0, stderr: expect.stringContaining("is back") });
    expect(here.answers("out")).toHaveLength(3);
  });

  it("explains a wrong password, a bad URL and a server that is away, and prints no password", async () => {
    const here = study([sweep(1)]);
    const { url, stop } = await redisFor(here);
    const wrong = await here.run("worker", "--redis", url.replace("@", "-2@"));
    await stop();
    const [away, bad] = await Promise.all([
      here.batch("out", "--redis", url),
      here.run("worker", "--redis", `${url}x`),
    ]);
    expect([wrong, away, bad]).toMatchObject(
      ["WRONGPASS", "ECONNREFUSED", "needs a URL"].map((words) => ({
        status: 2,
        stderr: expect.stringContaining(words),
      })),
    );
    expect(JSON.stringify([wrong, away, bad])).not.toContain(PASSWORD);
  });
});
