// When the names of an import are needed, and so how a module could do without it at load.
import type { Import, ImportUse } from "../model.js";
import { boundBy, type Clause, type PlacedClause } from "./clauses.js";
import type { Run } from "./load-steps.js";
import type { Module } from "./modules.js";
import type { Names } from "./names.js";

/** The dotted names through which the module's code reaches what the clause imports. */
function namesOf(clause: Clause, imported: Module, names: Names): string[] {
  if (clause.name === "*") return [...names.offeredBy(imported)];
  return [clause.name === undefined && !clause.alias ? (clause.path ?? []).join(".") : boundBy(clause)];
}

export function markUse(
  each: Import,
  clauses: PlacedClause[],
  module: Module,
  imported: Module,
  names: Names,
  run: Run,
) {
  const own = clauses.flatMap((clause) => namesOf(clause, imported, names));
  const { annotated, deferred, actions } = module.body;
  const isIn = (mentions: ReadonlySet<string>): boolean => own.some((name) => mentions.has(name));
  const isEvaluated = actions.some(
    (action) =>
      action.type === "use" && action.isAnnotation && own.some((name) => name.split(".")[0] === action.path[0]),
  );
  const quoting = isEvaluated ? ", and quote those annotations" : "";
  // An import in a class makes an attribute, which may be read anywhere.
  const escapes = clauses.some((clause) => !module.body.bindings.has(boundBy(clause)) && clause.name !== "*");
  const uses: [use: ImportUse, holds: boolean, advice?: string][] = [
    ["none", !clauses[0].atLoad, "it runs only when the file is a script: move it into a function"],
    ["load", escapes || isIn(run.needed)],
    [
      "deferred",
      isIn(deferred),
      isIn(annotated)
        ? `move it into the functions that use it; for annotations, put it under TYPE_CHECKING too${quoting}`
        : "only functions use it: move it into them",
    ],
    ["annotation", isIn(annotated), `only annotations use it: put it under TYPE_CHECKING${quoting}`],
    ["none", true, "nothing here uses it: delete it, unless it is there for its side effects"],
  ];
  const [use, , advice] = uses.find(([, holds]) => holds) as (typeof uses)[number];
  each.use = use;
  // Others rely on a re-export, and a function cannot hold an import of `*`.
  if (advice && !each.reexport && !clauses.some(({ name }) => name === "*")) each.advice = advice;
}
