# yaml-language-server: $schema=../../../docs/jobs.schema.json
# The rank plots: how often each arc is feedback in independent runs.
# Name the folder of the networks with --base. The braces let it lack egfr.csv.
jobs:
  - name: large
    command: importance
    graphs: [Wiki-Vote.txt, p2p-Gnutella31.txt]
    options: { simple: true, runs: 10, effort: fast }
  - name: small
    command: importance
    graphs: ["{baywet.paj,egfr.csv}", celegansneural.gml, s838_st.txt]
    options: { simple: true, runs: 50, effort: default }
