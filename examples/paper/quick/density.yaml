# yaml-language-server: $schema=../../../docs/jobs.schema.json
# The feedback fraction against density, for three algorithms and the theory, on four ensembles.
jobs:
  - name: search
    command: solve
    generate: &graphs { model: [er, rr, sfs], nodes: 1000, density: [2, 5, 8], seed: [1, 2] }
    options: &search { method: [degree, anneal-classic, anneal] }
  - name: decimation
    command: solve
    generate: *graphs
    options: &decimation { method: bpd-e }
  - name: theory
    command: theory
    options: { ensemble: [er, rr, sfs], density: [2, 5, 8], levels: 200, beta: 50, population: 2000, warmup: 200, sweeps: 100 }

  # The exponents of this ensemble decide its density.
  - name: search-sfc
    command: solve
    generate: &sfc { model: sfc, nodes: 1000, gammaOut: [2.5, 3, 4], maxDegree: 32, seed: [1, 2] }
    options: *search
  - name: decimation-sfc
    command: solve
    generate: *sfc
    options: *decimation
  - name: theory-sfc
    command: theory
    options: { ensemble: sfc, gammaOut: [2.5, 3, 4], maxDegree: 32, levels: 200, beta: 50, population: 2000, warmup: 200, sweeps: 100 }
