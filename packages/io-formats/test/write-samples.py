"""Writes one graph into the given folder with each writer of igraph and networkx, and prints the files' names."""
import json
import os
import sys

import igraph
import networkx as nx

os.chdir(sys.argv[1])
arcs = [("a", "b", 1.5), ("a", "c", 2), ("b", "c", 3), ("c", "a", 4)]

graph = nx.DiGraph()
graph.add_weighted_edges_from(arcs)
for writer in ["edgelist", "weighted_edgelist", "adjlist", "gml", "graphml", "gexf", "pajek"]:
    getattr(nx, f"write_{writer}")(graph, f"networkx-{writer}")
    print(f"networkx-{writer}")
for writer in ["node_link_data", "adjacency_data", "cytoscape_data", "to_dict_of_dicts"]:
    with open(f"networkx-{writer}", "w") as file:
        json.dump(getattr(nx, writer)(graph), file)
    print(f"networkx-{writer}")

graph = igraph.Graph.TupleList(arcs, directed=True, weights=True)
graph.vs["id"] = graph.vs["label"] = graph.vs["name"]
for writer in ["ncol", "gml", "graphml", "graphmlz", "pajek", "dot"]:
    getattr(graph, f"write_{writer}")(f"igraph-{writer}")
    print(f"igraph-{writer}")
