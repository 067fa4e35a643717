# yaml-language-server: $schema=../../../docs/jobs.schema.json
# The feedback fraction against density, for three algorithms and the theory, on four ensembles.
jobs:
  - name: search
    command: solve
    generate: &graphs { model: [er, rr, sfs], nodes: 10000, density: { from: 2, to: 10 }, seed: { from: 1, to: 40 } }
    options: &search { method: [degree, anneal-classic, anneal] }
  - name: decimation
    command: solve
    generate: *graphs
    options: &decimation { method: bpd-e, levels: 200, beta: 50, sweeps: 10, damping: 0 }
  - name: theory
    command: theory
    options: { ensemble: [er, rr, sfs], density: { from: 2, to: 10 }, levels: 200, beta: 50, warmup: 1000, sweeps: 1000 }

  # The exponents of this ensemble decide its density.
  - name: search-sfc
    command: solve
    generate: &sfc { model: sfc, nodes: 10000, gammaOut: [2.25, 2.5, 2.75, 3, 3.5, 4], maxDegree: 100, seed: { from: 1, to: 40 } }
    options: *search
  - name: decimation-sfc
    command: solve
    generate: *sfc
    options: *decimation
  - name: theory-sfc
    command: theory
    options: { ensemble: sfc, gammaOut: [2.25, 2.5, 2.75, 3, 3.5, 4], maxDegree: 100, levels: 200, beta: 50, warmup: 1000, sweeps: 1000 }
