"""Prints the arcs, by index, that igraph's Eades method cuts from an edge list of node numbers."""
import sys

# igraph would load matplotlib where it is installed, which takes longer than its work here.
sys.modules["matplotlib"] = None

import igraph

graph = igraph.Graph.Read_Edgelist(sys.argv[1], directed=True)
print(*graph.feedback_arc_set(method="eades"))
