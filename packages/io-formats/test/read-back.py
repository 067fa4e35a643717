"""Prints what igraph and networkx find in the files ring.* of the given folder."""
import json
import os
import sys

import igraph
import networkx as nx

os.chdir(sys.argv[1])


def from_networkx(graph):
    assert graph.is_directed()
    return {
        "nodes": [{"id": node, "level": level} for node, level in graph.nodes(data="level")],
        "arcs": [[u, v, data["weight"], bool(data["feedback"])] for u, v, data in graph.edges(data=True)],
    }


def from_igraph(graph, key):
    assert graph.is_directed()
    # igraph keeps the ampersands of GraphML's XML attributes as references.
    ids = [name.replace("&#38;", "&") for name in graph.vs[key]]
    return {
        "nodes": [{"id": name, "level": level} for name, level in zip(ids, graph.vs["level"])],
        "arcs": [[ids[e.source], ids[e.target], e["weight"], bool(e["feedback"])] for e in graph.es],
    }


with open("ring.json", encoding="utf-8") as file:
    node_link = json.load(file)

print(json.dumps({
    "networkx graphml": from_networkx(nx.read_graphml("ring.graphml")),
    "networkx gexf": from_networkx(nx.read_gexf("ring.gexf")),
    "networkx gml": from_networkx(nx.read_gml("ring.gml")),
    "networkx json": from_networkx(nx.node_link_graph(node_link)),
    "igraph graphml": from_igraph(igraph.Graph.Read_GraphML("ring.graphml"), "id"),
    "igraph gml": from_igraph(igraph.Graph.Read_GML("ring.gml"), "name"),
    "igraph pajek": [[e.source, e.target, e["weight"]] for e in igraph.Graph.Read_Pajek("ring.net").es],
}))
