export { readArcList, readGraph } from "./files/read.js";
export { writeArcList, writeFileAtomic, writeGraph } from "./files/write.js";
