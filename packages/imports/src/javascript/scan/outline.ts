// Checks a file's syntax natively, and cuts out the code that holds no import.
// Building the tree of what is left costs a fraction of the whole.
import { type ParserOptions, parseSync, type Span } from "oxc-parser";
import { CALL, countBelow, holdsAny, offsetsOf } from "./tree.js";

/** A node of the parser's lazy tree, which is read from native memory only where it is touched. */
interface LazyNode extends Span {
  type: string;
  body: LazyNode & Iterable<LazyNode>;
  declaration: LazyNode;
  declarations: Iterable<{ init: LazyNode | null }>;
  expression: LazyNode;
  right: LazyNode;
  value: LazyNode;
}

interface LazyResult {
  program: LazyNode;
  comments: ArrayLike<Span>;
  errors: ArrayLike<unknown>;
  dispose(): void;
}

export interface Outline {
  code: string;
  /** From an offset in `code` to the one in the file. */
  offsetInText(offset: number): number;
}

/** JSDoc is full of `import("…")`. */
function callsInCode(text: string, comments: ArrayLike<Span>): number[] {
  const count = comments.length;
  return offsetsOf(text, CALL).filter((offset) => {
    const before = countBelow(count, (place) => comments[place].start, offset);
    return before === 0 || comments[before - 1].end <= offset;
  });
}

function cutOut(text: string, { program, comments }: LazyResult): Outline {
  const calls = callsInCode(text, comments);
  let code = "";
  /** Where copying resumed, in the code and in the text. */
  const resumed = [[0, 0]];
  let copied = 0;

  function cut({ start, end }: Span, stub: string): void {
    code += text.slice(copied, start) + stub;
    copied = end;
    resumed.push([code.length, end]);
  }

  /** Puts `stub` in the place of a node that holds no call, and looks inside any other. */
  function replace(node: LazyNode, stub: string): void {
    if (holdsAny(node, calls)) visit(node);
    else cut(node, stub);
  }

  /** Of a body, keeps only the statements or members that hold a call. */
  function thin(body: LazyNode): void {
    let start = body.start + 1;
    for (const member of body.body) {
      if (!holdsAny(member, calls)) continue;
      cut({ start, end: member.start }, ";");
      visit(member);
      start = member.end;
    }
    cut({ start, end: body.end - 1 }, ";");
  }

  function visit(node: LazyNode | null): void {
    switch (node?.type) {
      case "ExportDeclaration":
      case "ExportDefaultDeclaration":
        return void visit(node.declaration);
      case "ExpressionStatement":
        return void visit(node.expression);
      case "AssignmentExpression":
        return void visit(node.right);
      case "VariableDeclaration":
        for (const { init } of node.declarations) if (init) replace(init, "0");
        return;
      case "FunctionDeclaration":
      case "FunctionExpression":
      case "ArrowFunctionExpression":
      case "ClassDeclaration":
      case "ClassExpression":
        if (node.body?.type === "FunctionBody" || node.body?.type === "ClassBody") replace(node.body, "{}");
        return;
      case "FunctionBody":
      case "ClassBody":
        return void thin(node);
      case "MethodDefinition":
        return void visit(node.value);
    }
  }

  for (const statement of program.body) visit(statement);
  function offsetInText(offset: number): number {
    const [inCode, inText] = resumed[countBelow(resumed.length, (place) => resumed[place][0], offset + 1) - 1];
    return inText + offset - inCode;
  }
  return { code: code + text.slice(copied), offsetInText };
}

/** Undefined if the text has an error. */
export function outlineOf(text: string, options: ParserOptions): Outline | undefined {
  const lazyOptions = { ...options, preserveParens: true, experimentalLazy: true };
  const lazy = parseSync("module", text, lazyOptions) as unknown as LazyResult;
  try {
    return lazy.errors.length === 0 ? cutOut(text, lazy) : undefined;
  } finally {
    lazy.dispose();
  }
}
