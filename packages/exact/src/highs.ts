import load, { type Highs } from "highs";

export const startHighs = (): Promise<Highs> => load();
