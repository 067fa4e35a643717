// What the errors of Redis and of the way to it mean for a user.

/** Refusals that end when the server has room, has loaded, or has a primary again. */
const PASSING = /\b(OOM|MISCONF|LOADING|BUSY|READONLY|MASTERDOWN|NOREPLICAS|TRYAGAIN|UNBLOCKED)\b/;

const REMEDIES: [RegExp, string][] = [
  [/\bOOM\b/, "Raise its maxmemory, or delete what is not needed."],
  [/MISCONF/, "Give it room on its disk."],
  [/READONLY/, "Name the primary server, not a replica."],
  [/WRONGPASS|NOAUTH|invalid password|\bAUTH\b/, "Check the user and the password."],
  [/NOPERM|can't (run|access)/, "Let the user run these commands on the keys feedarc:*."],
  [/unknown command/i, "Use a server that has not renamed or removed it."],
  [/DB index/, "Choose a database number that the server has."],
  [/cluster|CROSSSLOT|MOVED/i, "Use a single server: Redis Cluster cannot hold the queue."],
  [/ALTNAME/, "Use the host name that its certificate gives."],
  [/CERT_HAS_EXPIRED|CERT_NOT_YET_VALID/, "Renew its certificate, or correct this machine's clock."],
  [/CERT|UNABLE_TO_VERIFY/, "To trust its certificate, name the issuer's PEM file in NODE_EXTRA_CA_CERTS."],
  [/ERR_SSL|ECONNRESET|Connection is closed/, "Use rediss:// for a server with TLS, and redis:// for one without."],
  [PASSING, "Try again when it is ready."],
];

/** The server answered with an error, which is not the case when the connection breaks. */
export const isRefusal = (error: unknown): error is Error => (error as Error | undefined)?.name === "ReplyError";
export const isPassing = (error: unknown): error is Error => isRefusal(error) && PASSING.test(error.message);

/** The cause and the remedy, as sentences. */
export function explainError({ message, code = "" }: NodeJS.ErrnoException): string {
  const remedy = REMEDIES.find(([pattern]) => pattern.test(`${code} ${message}`))?.[1];
  const cause = /\bOOM\b/.test(message)
    ? "its memory is full"
    : (message || code).replace(/(, with args beginning| script: [0-9a-f]{40}).*/s, "").replace(/[.\s]+$/, "");
  return `${cause}. ${remedy ?? "Check the address, and that the server runs."}`;
}
