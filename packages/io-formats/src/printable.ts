export { counted, printable, shown } from "@feedarc/graph-core/internal-text";
