import { celError, isCelError, parse, plan } from "@bufbuild/cel";
import type { CelEnv, CelResult, CelValue } from "@bufbuild/cel";
import { getOrCompute } from "../../../../syntax/text/cached.js";
import { CannotRun, type Budget } from "./budget.js";
import { call, ENV, NO_VALUE } from "./functions.js";

type Expression = ReturnType<typeof parse>["expr"];
type Program = (self: CelValue, budget: Budget) => CelResult;

const programs = new Map<string, Program>();

/** An error is one that a cluster would meet too. Where it might not, this throws `CannotRun`. */
export function evaluate(expression: string, self: CelValue, budget: Budget): CelResult {
  budget.startRule();
  return getOrCompute(programs, expression, compile)(self, budget);
}

function compile(text: string): Program {
  let tree: Expression;
  try {
    // The package cannot read a comment that no line break follows.
    tree = parse(`${text}\n`).expr;
  } catch {
    const problem = /[.[]\s*\?/.test(text) ? "has no optional fields" : "cannot read its syntax";
    return () => {
      throw new CannotRun(`confdoc ${problem}`);
    };
  }
  const nodes = nodesOf(tree);
  const foreign = foreignName(nodes);
  nodes.forEach(instrument);

  let budget: Budget;
  const lacking = new Set<string>();
  const functionNamed = (name: string): object => ({
    call(_id: number, target: CelValue | undefined, args: CelValue[]): CelResult {
      const result = call(name, target, args, budget);
      if (result !== undefined) return result;
      // A cluster has no more operators than we have, nor any method of an int-or-string's integer.
      if (/^[a-z]/i.test(name) && typeof target !== "bigint")
        lacking.add(`${name}()${ENV.funcs.find(name) ? " for these arguments" : ""}`);
      return celError(`${name.replace(/^[_@]|_$/g, "")} does not take values of these types`);
    },
  });
  // For `a.f()`, the package first asks whether there is a function named `a.f`.
  const find = (name: string): object | undefined =>
    name.includes(".") && !ENV.funcs.find(name) ? undefined : functionNamed(name);
  const run = plan(Object.create(ENV, { funcs: { value: { find } } }) as CelEnv, tree);

  return (self, given) => {
    budget = given;
    lacking.clear();
    const result = withoutStackTraces(() => run({ self, oldSelf: NO_VALUE }));
    // `true || lacking()` is true, whatever that function would give.
    if (!isCelError(result)) return result;
    if (result.cause instanceof CannotRun) throw result.cause;
    if (result.cause instanceof RangeError) throw new CannotRun("it takes too much work");
    const [missing = foreign] = lacking;
    if (missing !== undefined) throw new CannotRun(`confdoc does not have ${missing}`);
    return result;
  };
}

/** To the package an error is a value, which a loop can make at every turn. Its stack is most of the cost. */
function withoutStackTraces<T>(job: () => T): T {
  const limit: unknown = Reflect.get(Error, "stackTraceLimit");
  Reflect.set(Error, "stackTraceLimit", 0);
  try {
    return job();
  } finally {
    Reflect.set(Error, "stackTraceLimit", limit);
  }
}

function nodesOf(tree: Expression): Expression[] {
  const nodes = [tree];
  for (const node of nodes) nodes.push(...childrenOf(node).filter((each) => each !== undefined));
  return nodes;
}

function childrenOf({ exprKind: { case: kind, value } }: Expression): (Expression | undefined)[] {
  switch (kind) {
    case "selectExpr":
      return [value.operand];
    case "callExpr":
      return [value.target, ...value.args];
    case "listExpr":
      return value.elements;
    case "structExpr":
      return value.entries.flatMap(({ keyKind, value }) =>
        keyKind.case === "mapKey" ? [keyKind.value, value] : [value],
      );
    case "comprehensionExpr":
      return [value.iterRange, value.loopStep];
    default:
      return [];
  }
}

const ACCUMULATOR = "@result";
const KNOWN_NAMES =
  /^(self|oldSelf|@result|strings|google|u?int|double|bool|string|bytes|list|map|(null_)?type)$/;

const nameOf = (node: Expression | undefined): string | undefined =>
  node?.exprKind.case === "identExpr" ? node.exprKind.value.name : undefined;

/** A call that needs a library or a macro of Kubernetes: `sets.contains(a, b)`, `m.all(k, v, …)`. */
function foreignName(nodes: readonly Expression[]): string | undefined {
  const variables = nodes.map(({ exprKind }) =>
    exprKind.case === "comprehensionExpr" ? exprKind.value.iterVar : undefined,
  );
  const isForeign = (name: string | undefined): boolean =>
    name !== undefined && !KNOWN_NAMES.test(name) && !variables.includes(name);
  for (const { exprKind } of nodes) {
    if (exprKind.case !== "callExpr" || !exprKind.value.target) continue;
    const { target, function: name, args } = exprKind.value;
    if (isForeign(nameOf(target))) return `${nameOf(target) ?? ""}.${name}()`;
    if (args.map(nameOf).some(isForeign)) return `${name}() with these variables`;
  }
  const name = nodes.map(nameOf).find(isForeign);
  return name && `the variable ${name}`;
}

/** Lets each loop count its turns, and append to its result without copying it. */
function instrument({ exprKind: { case: kind, value } }: Expression): void {
  if (kind === "comprehensionExpr") {
    value.iterRange &&= counted(value.iterRange);
    value.loopCondition &&= counted(value.loopCondition);
  } else if (kind === "callExpr" && nameOf(value.args[0]) === ACCUMULATOR) {
    if (value.function === "_+_" && value.args[1]?.exprKind.case === "listExpr")
      value.function = "@append";
  }
}

function counted(node: Expression): Expression {
  const value = { $typeName: "cel.expr.Expr.Call" as const, function: "@count", args: [node] };
  return { ...node, exprKind: { case: "callExpr", value } };
}
