/** A fault in the caller's input or options. Its message names the cause, and the apps exit 2 on it. */
export class InputError extends Error {
  override name = "InputError";
}
