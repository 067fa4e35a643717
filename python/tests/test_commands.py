"""Each command's function, and each kind of input."""

import dataclasses
import pickle
import sys
import tempfile
import unittest
import warnings
from pathlib import Path
from unittest import mock

import networkx
import numpy
import pandas
import scipy.sparse

import feedarc

A, B, C, D = ("node", 1), ("node", 2), ("node", 3), ("node", 4)


def flows():
    """Two cycles share B -> C, which weighs 4. A -> B and C -> D weigh 3."""
    graph = networkx.DiGraph()
    edges = [(A, B, 2), (B, C, 4), (C, A, 4), (C, D, 1), (D, B, 3)]
    graph.add_weighted_edges_from(edges, weight="flow")
    prices = {A: 1, B: 9, C: 8, D: 2}
    networkx.set_node_attributes(graph, prices, "price")
    return graph


def texts_in(value):
    if isinstance(value, dict):
        value = list(value.values())
    if isinstance(value, list):
        return {text for item in value for text in texts_in(item)}
    return {value} if isinstance(value, str) else set()


class Commands(unittest.TestCase):
    def own(self, result):
        """No field may name a node by its text."""
        fields = [result.plain(name) for name in result]
        self.assertEqual(texts_in(fields) & set(map(str, flows())), set())
        return result

    def test_a_solution_goes_back_into_verify_explain_and_draw(self):
        graph = flows()
        kept = [edge for edge in graph.edges(data=True) if edge[0] == A]
        found = feedarc.solve(
            graph, weight="flow", keep=kept, certificate=True
        )
        self.own(found.details)
        self.assertEqual((found.feedback_edges, found.cost), ([(B, C)], 4))
        self.assertTrue(found.reading["complete"])
        found = pickle.loads(pickle.dumps(found))
        verdict = feedarc.verify(graph, found)
        self.assertEqual((verdict.valid, verdict.certified_bound), (True, 4))
        why = self.own(feedarc.explain(graph, result=found)).feedback_arcs
        self.assertEqual((why.edge[0], why.cycle[0][:2]), ((B, C), [B, C]))
        picture = feedarc.draw(
            graph, result=found, component_of=A, label=[A, B], color_by="price"
        )
        self.assertIn("<svg", picture._repr_svg_())
        self.assertIn("<html", picture.html)

    def test_check_takes_pairs_as_a_baseline(self):
        found = self.own(feedarc.check(flows(), baseline=[(A, B)], keep=[]))
        self.assertFalse(found.passed)
        self.assertEqual(found.accepted.edge.tolist(), [(A, B)])
        self.assertEqual(found.stale.source.tolist(), [])

    def test_importance_backbone_and_optima(self):
        cut = [(A, B), (C, D)]
        found = self.own(feedarc.importance(flows(), weight="flow", runs=2))
        self.assertCountEqual(found.arcs.query("probability > 0").edge, cut)
        self.assertCountEqual(found.nodes.id, [A, B, C, D])
        found = self.own(feedarc.backbone(flows(), weight="flow", runs=2))
        self.assertCountEqual(found.feedback_edges, cut)
        found = self.own(feedarc.optima(flows(), weight="flow"))
        self.assertEqual((found.sets, found.always), ([cut], cut))

    def test_nodes_are_removed_by_their_own_attributes(self):
        options = {"node_weight": "price", "keep_nodes": [A]}
        found = self.own(feedarc.feedback_nodes(flows(), **options))
        self.assertEqual(found.feedback_nodes.id.tolist(), [C])
        prices = {node: {"fee": 1 if node == B else 9} for node in flows()}
        options = {"nodes": prices, "node_weight": "fee", "max_size": 1}
        found = feedarc.dismantle(flows(), remove="nodes", **options)
        self.assertEqual(self.own(found).removed.id.tolist(), [B])

    def test_figures(self):
        found = feedarc.scarcity(flows(), replicas=2, where="flow<4")
        self.assertEqual((found.cost, len(found.replica_costs)), (0, 2))
        found = feedarc.theory(flows(), beta=numpy.array([1, 2]), levels=4)
        self.assertEqual(found.points.beta.tolist(), [1, 2])

    def test_rank_gives_the_cells_and_nodes_themselves(self):
        games = pandas.DataFrame(
            {"us": [7, 8], "them": [8, 9], "f": [1.0, 3], "a": [0, 7.0]}
        )
        found = feedarc.rank(
            games, side_columns=["us", "them"], score_columns=("f", "a")
        )
        self.assertEqual(repr(found.plain("ranking")[-1]["id"]), "8")
        found = self.own(feedarc.rank([(A, B), (B, C), (A, C)]))
        self.assertEqual(found.ranking.id.tolist(), [A, B, C])
        wins = numpy.array([[0, 1, 1], [3, 0, 1], [2, 2, 0]])
        found = feedarc.rank(wins)
        self.assertEqual(found.ranking.id.tolist(), [2, 1, 0])
        self.assertEqual((found.cost, found.ranking.wins[0]), (3, 4))


class Inputs(unittest.TestCase):
    def test_matrices(self):
        dense = numpy.array([[0, 4, 0], [0, 0, 0.5], [2, 0, 0]])
        # A repeated entry adds up, and a stored zero is no edge.
        cells = ([3, 1, 0.5, 2, 0], ([0, 0, 1, 2, 1], [1, 1, 2, 0, 1]))
        labelled = pandas.DataFrame(dense, list("xyz"), list("xyz"))
        for matrix, edge in [
            (scipy.sparse.coo_matrix(cells), (1, 2)),
            (labelled[["z", "x", "y"]], ("y", "z")),
        ]:
            found = feedarc.solve(matrix, weighted=True)
            self.assertEqual((found.feedback_edges, found.cost), ([edge], 0.5))
            self.assertEqual(found.graph["arcs"], 3)

    def test_a_large_graph_goes_as_a_table(self):
        graph = flows()
        graph.add_node("alone")
        with mock.patch("feedarc._graph_file._MOST_JSON_EDGES", 4):
            found = feedarc.solve(graph, weight="flow", keep=[(A, B)])
            self.assertTrue(feedarc.verify(graph, found).valid)
        self.assertEqual(found.input["format"], "csv")
        self.assertEqual(found.feedback_edges, [(B, C)])
        self.assertEqual(list(found.levels), list(graph))

    def test_a_view_of_edges_is_a_list_and_a_solution_is_plain_data(self):
        found = feedarc.solve(flows().edges, first=B)
        self.assertCountEqual(found.feedback_edges, [(A, B), (D, B)])
        self.assertIs(type(dataclasses.astuple(found)[-1]), dict)

    def test_a_mask_goes_by_label_and_is_no_list_of_labels(self):
        table = pandas.DataFrame(
            {"source": list("abc"), "target": list("bca"), "w": [2, 3, 1]}
        )
        mask = (table.source == "c")[::-1]
        found = feedarc.solve(table, weight="w", keep=mask)
        self.assertEqual(found.feedback_edges, [0])
        self.assertEqual(found.feedback_arcs.source.tolist(), ["a"])

    def test_without_pandas_a_table_is_a_list_of_dicts(self):
        found = feedarc.explain({1: [2.5], 2.5: [1], "alone": []})
        with mock.patch.dict(sys.modules, pandas=None):
            [arc] = found.feedback_arcs
        self.assertEqual(repr((arc["source"], arc["target"])), "(2.5, 1)")

    def test_files_and_the_flags_of_run(self):
        with tempfile.TemporaryDirectory() as folder:
            path, picture = Path(folder, "a.csv"), Path(folder, "a.svg")
            path.write_text("source,target\ntarget,source\n")
            kept = [("target", "source")]
            found = feedarc.solve(path, header=False, keep=kept)
            self.assertEqual(found.feedback_edges, [("source", "target")])
            found = feedarc.run("draw", path, header=False, output=picture)
            self.assertEqual(found["graph"]["arcs"], 2)
            self.assertIn("<svg", picture.read_text())

    def test_an_incomplete_reading_warns_at_the_callers_line(self):
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "a.js").write_text("import './b.js'; (")
            with warnings.catch_warnings(record=True) as seen:
                warnings.simplefilter("always")
                found = feedarc.info(folder)
        self.assertFalse(found.reading["complete"])
        categories = {(each.category, each.filename) for each in seen}
        expected = (feedarc.IncompleteReadingWarning, __file__)
        self.assertEqual(categories, {expected})
