// A real redis-server for a test or a benchmark: on a free loopback port, in a folder of its own, keeping nothing.
import { execFile, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";

/** Another process may take a free port before the server does. */
const PORT_TRIES = 5;

/** @returns {Promise<number>} */
export async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (probe.address());
  await once(probe.close(), "close");
  return port;
}

/** @type {(port: number, folder: string, settings: string[]) => Promise<import("node:child_process").ChildProcess>} */
function launch(port, folder, settings) {
  const words = ["--bind", "127.0.0.1", "--port", String(port), "--dir", folder, "--save", "", ...settings];
  const server = spawn("redis-server", words);
  let log = "";
  return new Promise((resolve, reject) => {
    for (const stream of [server.stdout, server.stderr]) {
      stream.on("data", (text) => {
        log += text;
        if (log.includes("Ready to accept")) resolve(server);
      });
    }
    server.on("error", reject).on("close", () => reject(new Error(`redis-server did not start:\n${log}`)));
  });
}

/** Settings for a TLS port, with a self-signed certificate that openssl writes to the folder. @param {string} folder */
export async function withTls(folder) {
  const [key, certificate] = [join(folder, "key.pem"), join(folder, "certificate.pem")];
  const request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=localhost";
  const names = ["-addext", "subjectAltName=IP:127.0.0.1"];
  execFileSync("openssl", [...request.split(" "), ...names, "-keyout", key, "-out", certificate], { stdio: "ignore" });
  const port = await freePort();
  const files = ["--tls-cert-file", certificate, "--tls-key-file", key];
  const settings = ["--tls-port", String(port), ...files, "--tls-auth-clients", "no"];
  return { url: `rediss://127.0.0.1:${port}`, certificate, settings };
}

/** @param {string[]} settings words of redis-server's command line */
export async function startRedis(...settings) {
  const folder = mkdtempSync(join(tmpdir(), "feedarc-redis-"));
  let port = 0;
  /** @type {import("node:child_process").ChildProcess | undefined} */
  let server;
  for (let tries = 1; !server; tries++) {
    port = await freePort();
    server = await launch(port, folder, settings).catch((error) =>
      tries < PORT_TRIES ? undefined : Promise.reject(error),
    );
  }
  const kill = async () => {
    if (server?.kill("SIGKILL")) await once(server, "exit");
  };
  const password = settings.includes("--requirepass") ? settings[settings.indexOf("--requirepass") + 1] : undefined;
  return {
    port,
    url: `redis://127.0.0.1:${port}`,
    /** @type {(...words: string[]) => Promise<string>} */
    async ask(...words) {
      const login = password ? ["-a", password] : [];
      return (
        await promisify(execFile)("redis-cli", ["-h", "127.0.0.1", "-p", String(port), ...login, ...words])
      ).stdout.trim();
    },
    /** @type {(name: NodeJS.Signals) => void} */
    signal: (name) => void server?.kill(name),
    /** Kills the server, and starts an empty one in its place. */
    async restart() {
      await kill();
      server = await launch(port, folder, settings);
    },
    async stop() {
      await kill();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
