"""Prints one graph in each kind of JSON that pandas and networkx write, by name."""
import json

import networkx as nx
import pandas as pd

arcs = [("a", "b"), ("a", "c"), ("b", "c"), ("c", "a"), ("c", "d")]
named = pd.DataFrame(arcs, columns=["source", "target"])
frames = {
    "named": named,
    "numbers": named.replace({"a": 1, "b": 2, "c": 3, "d": 4}),
    "unnamed": pd.DataFrame(arcs),
    "other names": pd.DataFrame(arcs, columns=["x", "y"]),
    "wide": named.assign(weight=[1.5, 2, 3, 4, 5], note=["p", None, "q", "r", "s"]),
    "filtered": named.set_axis([3, 10, 11, 20, 21]),
    "text index": named.set_axis(["r1", "r2", "r3", "r4", "r5"]),
}
samples = {}
for name, frame in frames.items():
    for orient in ["columns", "index", "records", "split", "table", "values"]:
        samples[f"{name} {orient}"] = frame.to_json(orient=orient)
    samples[f"{name} lines"] = frame.to_json(orient="records", lines=True)
    samples[f"{name} lists"] = json.dumps(frame.to_dict(orient="list"))

for kind in [nx.DiGraph, nx.MultiDiGraph]:
    graph = kind(arcs)
    for writer in [nx.node_link_data, nx.adjacency_data, nx.cytoscape_data, nx.to_dict_of_lists, nx.to_dict_of_dicts]:
        samples[f"{kind.__name__} {writer.__name__}"] = json.dumps(writer(graph))
    samples[f"{kind.__name__} edges"] = json.dumps(list(graph.edges(data=True)))
for orient in ["index", "split", "values"]:
    samples[f"matrix {orient}"] = nx.to_pandas_adjacency(nx.DiGraph(arcs)).to_json(orient=orient)
print(json.dumps(samples))
