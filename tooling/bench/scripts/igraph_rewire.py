"""Writes copies of an edge list that igraph has rewired, as <list>.<number>.txt. Arguments: the list, and how many."""
import random
import sys

import igraph

path, count = sys.argv[1], int(sys.argv[2])
random.seed(1)
for number in range(count):
    graph = igraph.Graph.Read_Edgelist(path, directed=True)
    graph.rewire(n=30 * graph.ecount())
    graph.write_edgelist(f"{path}.{number}.txt")
