# yaml-language-server: $schema=../../../docs/jobs.schema.json
# Model R on balanced regular graphs of density 5: its entropy, and its decimation against beta.
jobs:
  - name: entropy
    command: theory
    options:
      ensemble: brr
      density: 5
      model: r
      levels: [25, 50, 100]
      beta: [[0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4]]
  - name: decimation
    command: solve
    generate: &graphs { model: brr, nodes: 500, density: 5 }
    options: { method: bpd-r, levels: [50, 100], beta: [1, 2, 4, 8], seed: [1, 2] }
  - name: others
    command: solve
    generate: *graphs
    options: { method: [bpd-e, anneal-classic, anneal] }
