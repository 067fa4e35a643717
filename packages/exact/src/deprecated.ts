// Plumbing that version 0.1.0 exported. It keeps working.
import { meetsBound as ownMeetsBound } from "./rounding.js";

/** @deprecated Read `optimal` in the result of `proveOptimal`. */
export const meetsBound = ownMeetsBound;
