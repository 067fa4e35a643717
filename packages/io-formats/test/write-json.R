# Prints one graph in each kind of JSON that jsonlite writes, by name.
library(jsonlite)
arcs <- data.frame(from = c("a", "a", "b", "c", "c"), to = c("b", "c", "c", "a", "d"), weight = c(1.5, 2, NA, 4, 5))
named <- arcs
rownames(named) <- paste0("r", 1:5)
nodes <- data.frame(name = c("a", "b", "c", "d"))
successors <- list(a = c("b", "c"), b = "c", c = c("a", "d"), d = character())
samples <- list(
  rows = toJSON(arcs),
  columns = toJSON(arcs, dataframe = "columns"),
  values = toJSON(arcs[1:2], dataframe = "values"),
  named_rows = toJSON(named),
  named_columns = toJSON(named, dataframe = "columns"),
  graph = toJSON(list(directed = TRUE, vertices = nodes, edges = arcs)),
  graph_columns = toJSON(list(nodes = nodes, links = arcs), dataframe = "columns"),
  boxed = toJSON(lapply(1:5, function(i) list(from = arcs$from[i], to = arcs$to[i]))),
  successors = toJSON(successors),
  unboxed = toJSON(successors, auto_unbox = TRUE),
  pairs = toJSON(as.matrix(arcs[1:2])),
  matrix = toJSON(rbind(c(0, 1, 1, 0), c(0, 0, 1, 0), c(1, 0, 0, 1), 0)),
  lines = paste(capture.output(stream_out(arcs, verbose = FALSE)), collapse = "\n")
)
cat(toJSON(lapply(samples, as.character), auto_unbox = TRUE))
