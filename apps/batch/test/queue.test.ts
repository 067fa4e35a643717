import { once } from "node:events";
import { cpSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { type AddressInfo, connect, createServer } from "node:net";
import { join } from "node:path";
import { startRedis, withTls } from "@feedarc/config/redis";
import { feedarcCli, hasCommand, repositoryRoot } from "@feedarc/config/testing";
import { describe, expect, it, onTestFinished } from "vitest";
import { study, sweep, TRIANGLES, timedSearch, until } from "./batch-kit.js";

const PASSWORD = "open-sesame";

async function redisWithPassword() {
  const server = await startRedis("--requirepass", PASSWORD);
  onTestFinished(server.stop);
  const count = async (kind: string) => ((await server.ask("keys", `*:${kind}:*`)).match(/.+/g) ?? []).length;
  return { ...server, url: server.url.replace("//", `//:${PASSWORD}@`), count };
}

describe.skipIf(!hasCommand("redis-server", "--version"))("a queue", () => {
  it("gives the local answers without a shared disk, across the deaths of the batch, the worker and Redis", async () => {
    const options = { keep: "keep.txt", nodes: "teams.csv", keepWhere: ["weight>4"], weighted: true };
    const jobs = [
      sweep(2),
      { command: "solve", graphs: "g.csv", options },
      { command: "solve", graphs: "src", options: { exclude: ["c.js"] } },
    ];
    const files = {
      "g.csv": "source,target,weight\na,b,5\nb,c,1\nc,a,2\n",
      "keep.txt": "b c\n",
      "teams.csv": "id,label\na,Ann\nstranger,Sam\n",
      "src/a.js": 'import "./b.js";',
      "src/b.js": 'import "./a.js"; import "./c.js";',
      "src/c.js": 'import "./b.js";',
    };
    const here = study(jobs, files);
    const [{ url, count, restart }] = await Promise.all([redisWithPassword(), here.batch("local")]);
    const first = here.start("batch", "jobs.yaml", "--out", "queued", "--redis", url);
    await until(() => first.output.stderr.includes("Waiting for `feedarc worker"));
    first.child.kill("SIGKILL");
    expect(await count("input")).toBe(4);
    for (const name of [...Object.keys(files), "queued/inputs"]) rmSync(join(here.cwd, name), { recursive: true });

    const there = study([]);
    const worker = there.start("worker", "--redis", url, "--threads", "1");
    await until(async () => (await count("outcome")) === 4);
    worker.child.kill("SIGKILL");
    await Promise.all([worker.ended, restart()]);
    const heir = there.start("worker", "--redis", url);
    await until(async () => (await count("outcome")) === 4);
    for (const [name, text] of Object.entries(files)) here.write(name, text);
    expect((await here.batch("queued", "--redis", url)).status).toBe(0);
    heir.child.kill("SIGINT");
    expect(await heir.ended).toMatchObject({ status: 130, stderr: expect.not.stringContaining("Task ") });
    expect(here.answers("queued")).toEqual(here.answers("local"));
    expect(readdirSync(there.temporary)).toEqual([]);
    expect(JSON.stringify([first.output, worker.output, here.read("queued/batch.json")])).not.toContain(PASSWORD);
  });

  it.skipIf(!hasCommand("openssl", "version"))(
    "works over TLS with a certificate that it is told to trust",
    async () => {
      const here = study([sweep(2)]);
      const { url, certificate, settings } = await withTls(here.cwd);
      onTestFinished((await startRedis(...settings)).stop);
      const trusting = (...args: string[]) =>
        here.launch("env", `NODE_EXTRA_CA_CERTS=${certificate}`, process.execPath, feedarcCli, ...args, "--redis", url);
      trusting("worker", "--threads", "1");
      expect(await trusting("batch", "jobs.yaml", "--out", "out").ended).toMatchObject({ status: 0 });
      expect(here.answers("out")).toHaveLength(2);
    },
  );

  it("follows a failover, in which the server becomes a replica and its name leads to the new primary", async () => {
    const [first, second] = await Promise.all([startRedis(), startRedis()]);
    let primary = first;
    const name = createServer((client) => {
      const server = connect(primary.port, "127.0.0.1");
      for (const [from, to] of [
        [client, server],
        [server, client],
      ]) {
        from.on("error", () => to.destroy()).pipe(to);
      }
    }).listen(0, "127.0.0.1");
    onTestFinished(async () => void (await Promise.all([first.stop(), second.stop(), name.close()])));
    await once(name, "listening");
    const redis = ["--redis", `redis://127.0.0.1:${(name.address() as AddressInfo).port}`];
    const here = study([sweep(20)]);
    const workers = [
      here.start("worker", ...redis, "--threads", "1"),
      here.start("worker", ...redis, "--queue", "idle"),
    ];
    await until(() => workers.every(({ output }) => output.stderr.includes("Taking tasks")));
    const queued = here.batch("queued", ...redis);
    await until(() => workers[0].output.stderr.includes("Task "));
    primary = second;
    await first.ask("replicaof", "127.0.0.1", String(second.port));
    expect(await queued).toMatchObject({ status: 0 });
    expect(here.answers("queued")).toHaveLength(20);
    // The worker that was idle waits on the new primary too.
    await until(async () => (await second.ask("info", "clients")).includes("blocked_clients:2"));
    expect(workers.map(({ child }) => child.exitCode)).toEqual([null, null]);
  });

  it("resumes the task of a killed worker", async () => {
    const here = study([timedSearch(1000)]);
    const { url } = await redisWithPassword();
    here.batch("out", "--redis", url, "--checkpoint-seconds", "0.1");
    const doomed = here.start("worker", "--redis", url);
    await until(() => here.list("out/checkpoints").length);
    doomed.child.kill("SIGKILL");
    const heir = here.start("worker", "--redis", url);
    await until(() => heir.output.stderr.includes("Task "));
    heir.child.kill("SIGTERM");
    const saved = () => JSON.parse(here.read(`out/checkpoints/${here.list("out/checkpoints")[0]}`));
    expect(await until(() => saved().resumedAfter)).toBeGreaterThan(0);
  });

  it("hands the tasks of a worker whose disk is full to another", async () => {
    const here = study([{ command: "solve", graphs: "g.txt", options: { seed: [1, 2] } }], { "g.txt": TRIANGLES });
    const { url } = await redisWithPassword();
    const batch = here.batch("out", "--redis", url);
    const worker = [process.execPath, feedarcCli, "worker", "--redis", url];
    const full = await here.launch("sh", "-c", 'ulimit -f 0 && exec "$@"', "sh", ...worker).ended;
    expect(full).toMatchObject({ status: 2, stderr: expect.stringContaining("set TMPDIR") });
    here.start("worker", "--redis", url, "--threads", "1");
    expect(JSON.parse((await batch).stdout)).toMatchObject({ done: 2, failed: 0 });
  });

  it("does the tasks that the first release left on a queue", async () => {
    const here = study([]);
    cpSync(join(repositoryRoot, "tooling/ship/fixtures/stored/0.1.0"), here.cwd, { recursive: true });
    const { url, ask, count } = await redisWithPassword();
    const task = JSON.parse(here.read("batch/batch.json")).tasks.find(({ files }) => files.graph);
    const { sha256, name } = task.files.graph;
    const data = JSON.stringify({ schema: "feedarc.task/1", ...task });
    await ask("set", `feedarc:tasks:input:${sha256}`, readFileSync(join(here.cwd, name), "utf8"));
    await ask(
      "hset",
      `feedarc:tasks:task-${task.id}`,
      "name",
      task.command,
      "data",
      data,
      "opts",
      '{"removeOnComplete":true}',
    );
    await ask("lpush", "feedarc:tasks:wait", `task-${task.id}`);
    here.start("worker", "--redis", url);
    await until(() => count("outcome"));
    const { result } = JSON.parse(await ask("get", `feedarc:tasks:outcome:${task.id}`));
    expect(JSON.parse(result).cost).toBe(JSON.parse(here.read(`batch/results/${task.id}.json`)).cost);
  });

  it("explains a wrong password, a bad URL and a server that is away, and prints no password", async () => {
    const here = study([sweep(1)]);
    const { url, stop } = await redisWithPassword();
    const wrong = await here.run("worker", "--redis", url.replace("@", "-2@"));
    await stop();
    const [away, bad] = await Promise.all([
      here.batch("out", "--redis", url, "--dry-run"),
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
