packages:
  - apps/*
  - packages/*
  - tooling/*
allowBuilds:
  esbuild: true
  msgpackr-extract: false
