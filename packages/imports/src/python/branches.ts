// Which branches of an `if` run when a module is imported, and which errors a block catches.
import { type Node, partsOf } from "./parser.js";

/** `never` is for the type checker alone, and `as-script` lies under `if __name__ == "__main__"`. */
export type Reach = "always" | "maybe" | "as-script" | "never";

const IS_SCRIPT = /^(__name__\s*==\s*(["'])__main__\2|(["'])__main__\3\s*==\s*__name__)$/;
const DEEPEST_CONDITION = 20;

/** The names that are true only for a type checker, in a module with this text. */
export function checkerNamesIn(text: string): string[] {
  return ["TYPE_CHECKING", "MYPY", ...Array.from(text.matchAll(/TYPE_CHECKING\s+as\s+(\w+)/g), ([, name]) => name)];
}

/** A condition's value at run time, where it is known. */
function truthOf(node: Node, checkerNames: readonly string[], depth = 0): boolean | undefined {
  if (depth > DEEPEST_CONDITION) return undefined;
  const values = (): (boolean | undefined)[] => partsOf(node).map((part) => truthOf(part, checkerNames, depth + 1));
  switch (node.type) {
    case "identifier":
    case "attribute":
      return checkerNames.includes(node.text.replace(/.*\./s, "")) ? false : undefined;
    case "true":
    case "false":
      return node.type === "true";
    case "parenthesized_expression":
      return values()[0];
    case "not_operator":
      return values().map((value) => (value === undefined ? value : !value))[0];
    case "boolean_operator": {
      const [decisive, both] = [node.childForFieldName("operator")?.type === "or", values()];
      return both.includes(decisive) ? decisive : both.includes(undefined) ? undefined : !decisive;
    }
    default:
      return undefined;
  }
}

export interface Branch {
  condition: Node | null;
  block: Node | null;
  reach: Reach;
}

export function branchesOf(statement: Node, checkerNames: readonly string[]): Branch[] {
  let rest: Reach = "always";
  return [statement, ...statement.childrenForFieldName("alternative")].map((clause) => {
    const condition = clause.childForFieldName("condition");
    const block = clause.childForFieldName(condition ? "consequence" : "body");
    const truth = condition ? truthOf(condition, checkerNames) : true;
    if (truth === false || rest === "never") return { condition, block, reach: "never" };
    if (condition && IS_SCRIPT.test(condition.text)) return { condition, block, reach: "as-script" };
    const reach = truth ? rest : "maybe";
    rest = truth ? "never" : "maybe";
    return { condition, block, reach };
  });
}

/** The errors that the body of a `try` or a `with suppress(...)` survives, as written. */
export function caughtBy(statement: Node): string {
  const [first, ...clauses] = partsOf(statement);
  if (statement.type === "with_statement") return /\bsuppress\(([^)]*)\)/.exec(first.text)?.[1] ?? "";
  const handlers = clauses.filter(({ type }) => type === "except_clause").map(partsOf);
  const survived = handlers.filter((parts) => partsOf(parts.at(-1) ?? null).at(-1)?.type !== "raise_statement");
  return survived.map((parts) => (parts.length > 1 ? parts[0].text : "Exception")).join(" ");
}

export const catches = (caught: string, error: string): boolean =>
  caught !== "" && new RegExp(`\\b(${error}|Exception|BaseException)\\b`).test(caught);
