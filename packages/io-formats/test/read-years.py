"""Prints the arcs' years that networkx and igraph find in each file of the given folder."""
import json
import os
import sys

import igraph
import networkx as nx

os.chdir(sys.argv[1])
links = {"edges": "links"} if "edges" in nx.node_link_data(nx.DiGraph()) else {}


def read_json(name):
    with open(name, encoding="utf-8") as file:
        return nx.node_link_graph(json.load(file), **links)


NETWORKX = {"graphml": nx.read_graphml, "gexf": nx.read_gexf, "gml": nx.read_gml, "json": read_json}
IGRAPH = {"graphml": igraph.Graph.Read_GraphML, "gml": igraph.Graph.Read_GML}

seen = []
for name in os.listdir():
    extension = name.split(".")[-1]
    seen.append(["networkx", name, sorted(year for _, _, year in NETWORKX[extension](name).edges(data="year"))])
    if extension in IGRAPH:
        seen.append(["igraph", name, sorted(IGRAPH[extension](name).es["year"])])
print(json.dumps(seen))
