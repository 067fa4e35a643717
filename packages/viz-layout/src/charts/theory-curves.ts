import { chartPanels } from "./line-chart.js";
import type { ChartOptions, LineChart } from "./types.js";

export interface TheoryPoint {
  beta: number;
  rho: number;
  freeEnergy: number;
  entropy: number;
  converged?: boolean;
}

export interface TheoryCurve {
  /** Shown in the legend, such as "D = 20". */
  name?: string;
  points: readonly TheoryPoint[];
}

const LABELS = {
  beta: "Inverse temperature β",
  rho: "Feedback fraction ρ",
  freeEnergy: "Free energy per node f",
  entropy: "Entropy per node s",
};

/** Four panels: ρ, f and s against β, and s against ρ. */
export function theoryCurves(curves: readonly TheoryCurve[], options: ChartOptions = {}): string {
  const panel = (title: string, x: keyof typeof LABELS, y: keyof typeof LABELS): LineChart => ({
    title,
    x: { label: LABELS[x] },
    y: { label: LABELS[y] },
    series: curves.map(({ name, points }) => ({
      name,
      points: points
        .toSorted((a, b) => a.beta - b.beta)
        .map((at) => ({ x: at[x], y: at[y], hollow: at.converged === false })),
    })),
  });
  const doubtful = curves.some(({ points }) => points.some(({ converged }) => converged === false));
  return chartPanels(
    [
      panel("A", "beta", "rho"),
      panel("B", "beta", "freeEnergy"),
      panel("C", "beta", "entropy"),
      panel("D", "rho", "entropy"),
    ],
    { ...options, notes: doubtful ? ["Hollow markers: belief propagation did not converge."] : [] },
  );
}
