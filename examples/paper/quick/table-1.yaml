# yaml-language-server: $schema=../../../docs/jobs.schema.json
# Table 1: the feedback of real networks, and its scarcity.
# Name the folder of the networks with --base. The braces let it lack egfr.csv.
jobs:
  - name: cost
    command: solve
    graphs: ["{baywet.paj,egfr.csv}", celegansneural.gml, s838_st.txt, Wiki-Vote.txt, p2p-Gnutella31.txt]
    options: { simple: true, method: anneal, effort: default }
  - name: large
    command: scarcity
    graphs: [Wiki-Vote.txt, p2p-Gnutella31.txt]
    options: { simple: true, replicas: 6, effort: fast }
  - name: small
    command: scarcity
    graphs: ["{baywet.paj,egfr.csv}", celegansneural.gml, s838_st.txt]
    options: { simple: true, replicas: 32, effort: default }
