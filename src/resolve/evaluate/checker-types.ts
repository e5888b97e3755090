import type * as ts from "typescript";
import { checkerError, unsupportedSyntax } from "../../diagnostics/type-problems";
import type { Origin } from "../../ir/origin";
import type { Program } from "../checker/program";
import { failed, keyword, literal, never, primitive, recursiveList } from "../types/create";
import { compoundId, idOf, placeId } from "../types/identity";
import { intersection } from "../types/intersection";
import { spreadOf } from "../types/lists";
import { ifAnswerable } from "../types/models";
import { withSharedMarks } from "../types/shared-marks";
import { template } from "../types/templates";
import type { Element, Type } from "../types/type";
import { boolean, filterCases } from "../types/union";
import { checkerObject } from "./checker-members";
import type { Merges } from "./checker-merges";
import { byAlias, byDeclaration, enumCases, parameterType } from "./checker-names";
import { checkerUnion } from "./checker-unions";
import { argumentsIn, type Context } from "./context";
import { intrinsic } from "./intrinsics";
import { shared } from "./references";

/** The context of one question to the checker about the type of a value. */
export interface Inference {
  readonly program: Program;
  readonly context: Context;
  readonly origin: Origin;
  readonly merges: Merges;
}

const KEYWORDS = {
  Any: "any",
  Unknown: "unknown",
  Undefined: "undefined",
  Void: "void",
  NonPrimitive: "nonPrimitive",
} as const;
const PRIMITIVES = { String: "string", Number: "number", BigInt: "bigint", ESSymbolLike: "symbol" } as const;

/** Converts a type of the checker to a `Type`. Its parts are converted only when they are read. */
export function fromChecker(type: ts.Type, inference: Inference): Type {
  const { context, origin, merges } = inference;
  const own = String((type as ts.Type & { id: number }).id);
  const id = compoundId("inferred", [placeId(origin) + merges.id, own, ...argumentsIn(context).map(idOf)]);
  const whole = shared(
    id,
    origin,
    context.evaluation,
    () => byAlias(type, id, inference) ?? byStructure(type, id, inference),
  );
  const others = merges.into(type, inference);
  return (others.length > 0 && ifAnswerable(() => withSharedMarks(whole, others))) || whole;
}

function byStructure(type: ts.Type, id: string, inference: Inference): Type {
  const { program, origin } = inference;
  const { checker, flags } = program;
  const is = (flag: string): boolean => (type.flags & flags.TypeFlags[flag as keyof typeof ts.TypeFlags]) !== 0;
  const parts = (): Type[] => program.partsOf(type).map((each) => fromChecker(each, inference));

  // The checker gives `any` for a type that it cannot work out, but that `any` has its own intrinsic name.
  if (/^(?:error|unresolved)$/.test((type as { intrinsicName?: string }).intrinsicName ?? "")) {
    return failed(checkerError("It rests on a name or a module that has an error."), origin);
  }
  for (const [flag, kind] of Object.entries(KEYWORDS)) if (is(flag)) return keyword(kind, origin);
  for (const [flag, kind] of Object.entries(PRIMITIVES)) if (is(flag)) return primitive(kind, origin);
  if (is("Never")) return never(origin);
  if (is("Null")) return literal(null, origin);
  if (is("BooleanLiteral")) return literal(checker.typeToString(type) === "true", origin);
  if (is("BigIntLiteral")) return literal(BigInt(checker.typeToString(type).slice(0, -1)), origin);
  const members = is("EnumLike") ? enumCases(type, id, inference) : undefined;
  if (members) return members;
  if (is("StringOrNumberLiteral")) return literal((type as ts.StringLiteralType).value, origin);
  if (is("Boolean")) return boolean(origin);
  if (is("Union")) return checkerUnion(type, id, inference);
  if (is("Intersection")) return intersection(parts(), origin);
  if (is("TemplateLiteral")) return template((type as ts.TemplateLiteralType).texts, parts(), origin);
  if (is("StringMapping")) {
    return intrinsic(type.getSymbol()?.name ?? "", [fromChecker(program.targetOf(type), inference)], origin);
  }
  if (is("TypeParameter")) return parameterType(type, id, inference);
  if (!is("Object")) return failed(unsupportedSyntax(), origin);
  return listType(type, id, inference) ?? byDeclaration(type, id, inference) ?? checkerObject(type, id, inference);
}

function listType(type: ts.Type, id: string, inference: Inference): Type | undefined {
  const { program, origin } = inference;
  const { ElementFlags } = program.flags;
  const isArray = program.checker.isArrayType(type);
  if (!isArray && !program.checker.isTupleType(type)) return undefined;
  const { elementFlags, readonly } = isArray
    ? { elementFlags: [ElementFlags.Rest], readonly: type.getSymbol()?.name === "ReadonlyArray" }
    : (program.targetOf(type) as ts.TupleType);
  const elements = (): Element[] => {
    const items = program.checker.getTypeArguments(type as ts.TypeReference);
    return elementFlags.flatMap((flag, index): readonly Element[] => {
      const item = fromChecker(items[index], inference);
      if (flag & ElementFlags.Variadic)
        return spreadOf(item.kind === "union" ? failed(unsupportedSyntax(), origin) : item);
      if (flag & ElementFlags.Optional) return [{ type: withoutUndefined(item), arity: "optional" }];
      return [{ type: item, arity: flag & ElementFlags.Rest ? "rest" : "required" }];
    });
  };
  return recursiveList(elements, readonly, () => id, origin);
}

/** Removes the `undefined` that the checker adds to the type of anything optional. */
export function withoutUndefined(type: Type): Type {
  return filterCases(type, ({ kind }) => kind !== "undefined");
}
