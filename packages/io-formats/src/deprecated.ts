// Plumbing that version 0.1.0 exported. It keeps working, and our own code takes it from internal entries.
import { printable as ownPrintable } from "./printable.js";

/** @deprecated Not meant for use outside feedarc. */
export const printable = ownPrintable;
