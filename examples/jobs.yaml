# yaml-language-server: $schema=../docs/jobs.schema.json
jobs:
  - name: methods
    command: solve
    generate: { model: er, nodes: 200, density: [2, 3, 4, 5], seed: { from: 1, to: 3 } }
    options: { method: [greedy, anneal], effort: fast }
  - name: pictures
    command: draw
    graphs: [shop-modules.csv, "*.gml"]
