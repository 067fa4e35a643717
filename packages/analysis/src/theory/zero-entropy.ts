import type { ThermodynamicPoint } from "@feedarc/decimation";

/** Interpolates linearly between the first neighbouring, converged points at which the entropy turns negative. */
export function zeroEntropyOf(points: readonly ThermodynamicPoint[]): { beta: number; rho: number } | null {
  const sorted = points.toSorted((a, b) => a.beta - b.beta);
  for (let index = 1; index < sorted.length; index++) {
    const [warm, cold] = [sorted[index - 1], sorted[index]];
    if (!warm.converged || !cold.converged || warm.entropy < 0 || cold.entropy >= 0) continue;
    const share = warm.entropy / (warm.entropy - cold.entropy);
    return { beta: warm.beta + share * (cold.beta - warm.beta), rho: warm.rho + share * (cold.rho - warm.rho) };
  }
  return null;
}
