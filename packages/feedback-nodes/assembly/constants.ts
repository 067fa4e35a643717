// The numbers that the kernel shares with its caller. It is both AssemblyScript and TypeScript.

/** The position of a removed node. Those of kept nodes lie strictly between 0 and `TOP`. */
export const REMOVED = -1;
export const TOP = 1 << 30;
