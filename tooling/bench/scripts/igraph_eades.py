"""Prints the arcs, by index, that igraph's Eades method cuts from an edge list of node numbers."""
import sys

import igraph

graph = igraph.Graph.Read_Edgelist(sys.argv[1], directed=True)
print(*graph.feedback_arc_set(method="eades"))
