// Where `read` finds each figure.
import { Packer } from "./state";

export const work = offsetof<Packer>("work");
export const amount = offsetof<Packer>("amount");
export const bestValue = offsetof<Packer>("bestValue");
export const bestCount = offsetof<Packer>("bestCount");
export const bestSize = offsetof<Packer>("bestSize");
export const cycleCount = offsetof<Packer>("cycleCount");
export const poolSize = offsetof<Packer>("poolSize");
export const openCount = offsetof<Packer>("openCount");
export const cutShortCount = offsetof<Packer>("cutShortCount");
export const gain = offsetof<Packer>("gain");
export const rootCount = offsetof<Packer>("rootCount");
export const stateBytes = offsetof<Packer>();
