# yaml-language-server: $schema=../../../docs/jobs.schema.json
# The thermodynamics of model E on Erdős–Rényi graphs of density 5.
jobs:
  - name: instances
    command: theory
    generate: { model: er, nodes: 100000, density: 5, seed: { from: 1, to: 40 } }
    options: { levels: [20, 30, 50], beta: { from: 0.5, to: 10, step: 0.5 }, warmup: 1000, sweeps: 1000 }
  - name: population
    command: theory
    options: { ensemble: er, density: 5, levels: [20, 30, 50], beta: { from: 0.5, to: 10, step: 0.5 }, warmup: 1000, sweeps: 1000 }
