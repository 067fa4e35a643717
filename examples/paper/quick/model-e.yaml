# yaml-language-server: $schema=../../../docs/jobs.schema.json
# The thermodynamics of model E on Erdős–Rényi graphs of density 5.
jobs:
  - name: instances
    command: theory
    generate: { model: er, nodes: 5000, density: 5, seed: 1 }
    options: { levels: [20, 30, 50], beta: [0.5, 1, 2, 3, 4, 6, 8], warmup: 100, sweeps: 50 }
  - name: population
    command: theory
    options: { ensemble: er, density: 5, levels: [20, 30, 50], beta: [0.5, 1, 2, 3, 4, 6, 8], warmup: 100, sweeps: 50, population: 4000 }
