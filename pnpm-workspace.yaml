packages:
  - apps/*
  - packages/*
  - tooling/*
allowBuilds:
  esbuild: true
  msgpackr-extract: false
  tree-sitter-python: false
