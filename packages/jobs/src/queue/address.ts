import { isIP } from "node:net";
import { InputError } from "@feedarc/graph-core";
import type { RedisOptions } from "ioredis";

export interface QueueAddress {
  /** A redis:// or rediss:// URL. */
  redis: string;
  queue?: string;
}

/** `shown` is the server without user or password. */
export function parseAddress(text: string): { options: RedisOptions; shown: string } {
  try {
    const url = new URL(text);
    if (/^rediss?:$/.test(url.protocol) && url.hostname && /^\/?\d*$/.test(url.pathname) && !url.search && !url.hash) {
      const host = url.hostname.replace(/^\[|\]$/g, "");
      const options = {
        host,
        port: Number(url.port || 6379),
        db: Number(url.pathname.slice(1)),
        username: decodeURIComponent(url.username) || undefined,
        password: decodeURIComponent(url.password) || process.env.FEEDARC_REDIS_PASSWORD,
        // Node sends no server name unless it is given one, and TLS allows no address there.
        tls: url.protocol === "rediss:" ? { servername: isIP(host) ? undefined : host } : undefined,
      };
      return { options, shown: `${url.protocol}//${url.host}${url.pathname}` };
    }
  } catch {
    // The parser's own message would repeat the password.
  }
  throw new InputError(
    "--redis needs a URL such as redis://:password@host:6379/0. Percent-encode symbols in a password.",
  );
}
