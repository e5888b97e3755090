import type * as t from "@babel/types";
import type * as ts from "typescript";
import { checkerError, checkerFailed, isUnwritten, noTypeScript } from "../../diagnostics/type-problems";
import { errorIn, nodesAround, resultIn } from "../checker/nodes";
import type { Program } from "../checker/program";
import { pathTo } from "../scopes/syntax";
import { casesOf, failed } from "../types/create";
import { unlessCyclic } from "../types/interruptions";
import type { FailedType, Type } from "../types/type";
import { mergesIn, NO_MERGES } from "./checker-merges";
import { fromChecker } from "./checker-types";
import { at, type Context } from "./context";

/** How deep `gapIn` looks into nested lists. A limit is needed because a list may contain itself. */
const DEEPEST_LIST = 4;

// The three functions below are the only ways to ask the checker. Each takes `written`, the type that was read from
// syntax, and asks only if that type has a gap: a part that needs inference.

/** Returns the type of the variable, field or parameter that `name` declares. */
export function orInferredAt(name: t.Node, written: Type, context: Context): Type {
  const start = name.start ?? 0;
  const declares = (node: ts.Node): boolean => {
    const own = (node as ts.NamedDeclaration).name;
    return !!own && own.pos <= start && start < own.end;
  };
  return orInferred(written, name, context, (file, { checker }) => {
    const nodes = nodesAround(file, start, start + 1);
    const node = nodes.findLast(declares);
    // For a destructured name, an error anywhere in its declaration counts.
    const whole = nodes.find(declares);
    return node && { node: whole ?? node, type: checker.getTypeAtLocation(node) };
  });
}

/** Returns the type of an expression or of a `typeof`. */
export function orInferredValue(value: t.Node, written: Type, context: Context): Type {
  return orInferred(written, value, context, (file, { checker }) => {
    const node = nodesAround(file, value.start ?? 0, value.end ?? 0).at(-1);
    return node && { node, type: checker.getTypeAtLocation(node) };
  });
}

/** Returns the type of a function's result. */
export function orInferredResult(callable: t.Node, written: Type, context: Context): Type {
  return orInferred(written, callable, context, (file, program) =>
    resultIn(nodesAround(file, callable.start ?? 0, callable.end ?? 0), program),
  );
}

type Question = (file: ts.SourceFile, program: Program) => { node: ts.Node; type: ts.Type } | undefined;

function orInferred(written: Type, place: t.Node, context: Context, ask: Question): Type {
  // A declaration file spells out all of its types, so the checker would know no more than the syntax.
  const gap = context.scope.ambient ? undefined : gapIn(written);
  if (!gap) return written;
  const inferred = infer(gap, place, context, ask);
  // If the checker cannot help, keep the partial type from syntax, whose other parts can still be picked.
  return inferred.kind === "failed" && written.kind !== "failed" && inferred.origin === gap.origin ? written : inferred;
}

function infer(gap: FailedType, place: t.Node, context: Context, ask: Question): Type {
  const { modules } = context.evaluation.names;
  const { file } = context.scope;
  const path = modules.reader.pathOf(file);
  let program: Program | undefined;
  try {
    program = modules.programs.of(path);
  } catch (error) {
    return failed(checkerFailed(gap.problem, (error as Error).message), gap.origin);
  }
  if (!program) return failed(noTypeScript(gap.problem), gap.origin);

  const source = program.sourceFile(modules.programs.nameOf(path));
  const answer = source && ask(source, program);
  if (!answer) return gap;
  const error = errorIn(answer.node, program);
  if (error) return failed(checkerError(error.text), { source: file, start: error.start, end: error.end });
  const inference = { program, context, origin: at(place, context), merges: NO_MERGES };
  return fromChecker(answer.type, { ...inference, merges: mergesIn(valueAt(place, context), inference) });
}

/** Returns the node that a place's type is inferred from. For the name of a field, that is the field's value. */
function valueAt(place: t.Node, { scope }: Context): t.Node {
  const holder = pathTo(scope.file.program, place.start ?? 0).findLast((each) => "key" in each && each.key === place);
  return !holder ? place : ((holder as t.ObjectProperty | t.ClassProperty).value ?? holder);
}

/** Finds a part of a type that needs the checker. Fields are skipped, since each asks the checker when it is read. */
function gapIn(type: Type, depth = 0): FailedType | undefined {
  for (const each of casesOf(type)) {
    const isSpread = each.kind === "object" && !each.declared && !each.mapped && !each.parts;
    const failure = each.kind === "failed" ? each : isSpread ? unlessCyclic(() => each.members().failure) : undefined;
    if (failure && isUnwritten(failure.problem)) return failure;
    const elements = each.kind === "list" && depth < DEEPEST_LIST ? unlessCyclic(each.elements) : undefined;
    const inner = elements?.map((element) => gapIn(element.type, depth + 1)).find(Boolean);
    if (inner) return inner;
  }
}
