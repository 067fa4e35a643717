import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { createServer } from "node:tls";
import { freePort, startRedis, withTls } from "@feedarc/config/redis";
import { hasCommand, scratchFolder } from "@feedarc/config/testing";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { checkServer } from "../src/index.js";
import { judgeServer, parseInfo } from "../src/queue/server-check.js";

const folder = scratchFolder(afterAll);
const check = (redis: string, notices: string[] = []) => checkServer({ redis }, (notice) => notices.push(notice));

async function serverWith(...settings: string[]) {
  const server = await startRedis(...settings);
  onTestFinished(server.stop);
  return server;
}

describe.skipIf(!hasCommand("redis-server", "--version"))("the check of a server", () => {
  test.each([
    ["--maxmemory 9mb --maxmemory-policy allkeys-lru", /allkeys-lru.*noeviction/],
    ["--user default on nopass ~* +@all -bzpopmin", /NOPERM.*bzpopmin/],
    ["--user default on nopass ~other:* +@all", /NOPERM.*feedarc:\*/],
    ["--rename-command XADD other", /unknown command 'xadd'\. Use a server/i],
    ["--requirepass secret", /NOAUTH.*password/],
  ])("refuses %s", async (settings, words) => {
    await expect(check((await serverWith(...settings.split(" "))).url)).rejects.toThrow(words);
  });

  test("refuses a cluster, a replica and a database that is not there", async () => {
    const cluster = await serverWith("--cluster-enabled", "yes", "--cluster-port", `${await freePort()}`);
    await expect(check(cluster.url)).rejects.toThrow("Redis Cluster");
    const primary = await serverWith();
    await expect(check(`${primary.url}/99`)).rejects.toThrow("database number");
    const replica = await serverWith("--replicaof", "127.0.0.1", `${primary.port}`);
    await expect(check(replica.url)).rejects.toThrow("replica");
  });

  test("accepts a user without administration, warns of a harmless policy, and writes nothing", async () => {
    const user = "--user default on nopass ~feedarc:* +@all -@admin";
    const server = await serverWith(...`${user} --maxmemory-policy allkeys-lru`.split(" "));
    const notices: string[] = [];
    await check(server.url, notices);
    expect([notices, await server.ask("dbsize")]).toEqual([[expect.stringContaining("noeviction")], "0"]);
  });

  test.skipIf(!hasCommand("openssl", "version"))("blames an untrusted certificate, not the password", async () => {
    const { url, settings } = await withTls(folder);
    await serverWith(...settings);
    const { message } = await check(url).catch((error) => error);
    expect(message).toMatch(/self.signed certificate.*NODE_EXTRA_CA_CERTS/);
    expect(message).not.toContain("password");
  });
});

test("sends the server's name in the TLS greeting", async () => {
  const names: string[] = [];
  const SNICallback = (name: string, done: (error: Error) => void) => {
    names.push(name);
    done(new Error("no certificate"));
  };
  const server = createServer({ SNICallback }).listen(0, "localhost");
  await once(server, "listening");
  await expect(check(`rediss://localhost:${(server.address() as AddressInfo).port}`)).rejects.toThrow("Cannot use");
  server.close();
  expect(names).toEqual(["localhost"]);
});

test("names the least version", () => {
  expect(() => judgeServer(parseInfo("# Server\r\nredis_version:4.0.14\r\n"))).toThrow("4.0.14. Use Redis 5");
  expect(judgeServer(parseInfo("redis_version:10.0.0\r\nmaxmemory_policy:noeviction\r\n"))).toBeUndefined();
});
