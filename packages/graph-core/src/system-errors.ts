const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file. Check the path.",
  EISDIR: "it is a folder. Name a file.",
  ENOTDIR: "part of the path is not a folder. Check the path.",
  EACCES: "permission is denied. Check who may use it.",
  EPERM: "permission is denied. Check who may use it.",
  EROFS: "the disk is read-only. Choose another place.",
  ENOSPC: "the disk is full. Free some space.",
  EDQUOT: "the disk quota is used up. Free some space.",
  ENAMETOOLONG: "the name is too long.",
};

/** An error of the file system in plain words, or else the error's own message. */
export function causeOf(error: unknown): string {
  const { code = "", message } = error as Error & { code?: string };
  return CAUSES[code] ?? message;
}
