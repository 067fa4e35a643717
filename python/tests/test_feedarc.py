"""Needs networkx, igraph, pandas and scipy, and a built command."""

import os
import signal
import sys
import tempfile
import threading
import unittest
from pathlib import Path
from unittest import mock

import igraph
import networkx
import numpy
import pandas

import feedarc


class Graphs(unittest.TestCase):
    def test_networkx_nodes_of_any_type_come_back(self):
        nodes = [1, "1", (2, 'a,"\n'), frozenset([3]), object()]
        graph = networkx.cycle_graph(nodes, networkx.DiGraph)
        networkx.set_edge_attributes(graph, 2, "w")
        graph.edges[nodes[2], nodes[3]]["w"] = 1e-7
        graph.add_node("alone")
        found = feedarc.solve(graph, weight="w", seed=3, certificate=False)
        self.assertEqual(found.feedback_edges, [(nodes[2], nodes[3])])
        self.assertEqual((found.cost, found.optimal), (1e-7, True))
        graph.remove_edges_from(found.feedback_edges)
        self.assertTrue(networkx.is_directed_acyclic_graph(graph))
        self.assertEqual(list(found.levels), list(graph))
        self.assertEqual(list(found.levels.values()), [2, 1, 0, 4, 3, 0])

    def test_a_multigraph_gives_keys(self):
        edges = [(0, 1, "a"), (0, 1, "b"), (1, 0, 7), (1, 1, 0)]
        graph = networkx.MultiDiGraph()
        graph.add_edges_from(edges)
        found = feedarc.solve(graph, keep=[(1, 0)])
        self.assertEqual(found.feedback_edges, [*edges[:2], edges[3]])
        graph.remove_edges_from(found.feedback_edges)
        self.assertEqual(list(graph.edges), [(1, 0, 7)])

    def test_igraph_gives_edge_ids_at_the_cost_of_its_own_solver(self):
        edges = [(i % 9, (i * i + i // 9) % 9) for i in range(40)]
        graph = igraph.Graph([e for e in edges if e[0] != e[1]], directed=True)
        graph.es["weight"] = [1 + i % 4 for i in range(graph.ecount())]
        best = graph.feedback_arc_set(weights="weight", method="ip")
        found = feedarc.solve(graph, weight="weight")
        self.assertEqual(found.cost, sum(graph.es[best]["weight"]))
        self.assertGreater(found.cost, 0)
        graph.delete_edges(found.feedback_edges)
        self.assertTrue(graph.is_dag())

    def test_a_table_gives_index_labels(self):
        table = pandas.DataFrame(
            {"a": [7, 8, 9], "b": [8, 9, 7], "n": [2.5, 0.5, 1.5]},
            index=pandas.MultiIndex.from_product([["x"], [30, 20, 10]]),
        )
        found = feedarc.solve(
            table, source="a", target="b", weight="n", keep=[("x", 20)]
        )
        self.assertEqual(found.feedback_edges, [("x", 10)])
        self.assertEqual(found.levels, {7: 2, 8: 1, 9: 0})
        self.assertEqual(len(table.drop(found.feedback_edges)), 2)

    def test_pairs_and_no_edges(self):
        found = feedarc.solve([["a", "b", 3], ["b", "a", 2]], weight=2)
        self.assertEqual(found.feedback_edges, [["b", "a", 2]])
        found = feedarc.solve(networkx.empty_graph(1, networkx.DiGraph))
        self.assertEqual((found.feedback_edges, found.levels), ([], {0: 0}))

    def test_run_gives_json_and_warns_of_notices(self):
        games = "winner,loser,margin\nZoë,b,1\nb,Zoë,9\nb,c,1\n"
        with self.assertWarnsRegex(UserWarning, '"margin" is not used'):
            found = feedarc.run("rank", "-", stdin=games, where=["margin<5"])
        names = [entrant["id"] for entrant in found["ranking"]]
        self.assertEqual(names, ["Zoë", "b", "c"])


class Errors(unittest.TestCase):
    def test_bad_input_names_its_cause(self):
        loop = [("a", 5), (5, "a")]
        table = pandas.DataFrame({"from": [1, 2], "to": [2, None]})
        for graph, options, message in [
            (networkx.Graph(loop), {}, "undirected"),
            (igraph.Graph([(0, 1)]), {}, "undirected"),
            (networkx.DiGraph(loop), {"weight": "w"}, "'a', 5. has no weight"),
            ([(1, 2, -1)], {"weight": 2}, "the weight -1"),
            (table, {}, "Row 1 has no 'to'"),
            (table, {"source": "x"}, "needs one column 'x'"),
            (pandas.concat([table, table]), {}, "reset_index"),
            ("edges.csv", {}, "edges.csv"),
            (7, {}, "Expected a networkx"),
            ([([1], 2)], {}, "hashable"),
            (numpy.ones((3, 2)), {}, "tolist"),
            (numpy.full((1, 1), numpy.nan), {}, "nan at .0, 0"),
            (loop, {"keep": [True]}, "each of the 2 edges"),
            (loop, {"keep": [("a", "5")]}, "not in the graph"),
            (loop, {"keep": loop}, "a -> 5"),
            (loop, {"time_limit": -1}, "--time-limit"),
        ]:
            with self.subTest(message):
                with self.assertRaisesRegex(feedarc.InputError, message):
                    feedarc.solve(graph, **options)

    def stand_in(self, script):
        """Put a shell script in the command's place, and give its folder."""
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        path = Path(folder.name, "feedarc")
        path.write_text(f"#!/bin/sh\ncd '{folder.name}'\n{script}\n")
        path.chmod(0o755)
        patch = mock.patch.dict(os.environ, FEEDARC_COMMAND=str(path))
        patch.start()
        self.addCleanup(patch.stop)
        return Path(folder.name)

    def test_a_crash_and_a_missing_command_are_not_bad_input(self):
        folder = self.stand_in("echo 'out of memory' >&2; exit 70")
        for message in ["(?s)status 70.*out of memory", "Cannot run"]:
            with self.assertRaisesRegex(feedarc.FeedarcError, message) as seen:
                feedarc.solve([(1, 2)])
            self.assertNotIsInstance(seen.exception, feedarc.InputError)
            (folder / "feedarc").unlink(missing_ok=True)

    def test_an_interrupt_ends_the_command_and_its_children(self):
        # The child opens the pipe once the input is read, and holds it open.
        waiter = f"'{sys.executable}' -c 'import signal; signal.pause()'"
        folder = self.stand_in(f"cat > input; {waiter} > alive; true")
        os.mkfifo(folder / "alive")
        main = threading.get_ident()

        def interrupt_and_wait():
            with open(folder / "alive") as alive:
                signal.pthread_kill(main, signal.SIGINT)
                alive.read()

        signal.signal(signal.SIGINT, signal.default_int_handler)
        watcher = threading.Thread(target=interrupt_and_wait, daemon=True)
        watcher.start()
        with self.assertRaises(KeyboardInterrupt):
            feedarc.solve([(1, 2)])
        watcher.join(60)
        self.assertFalse(watcher.is_alive())
