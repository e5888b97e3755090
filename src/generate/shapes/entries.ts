// The loop over the entries that a record's index signatures take.
import * as t from "@babel/types";
import { takesAnyKey } from "../../ir/normal/conversions";
import type { Index, RecordShape } from "../../ir/normal/shape";
import type { Side } from "../../ir/normal/sides";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { declaredKeys, type Visit } from "./access";
import { fitsScalar, isOneOf } from "./scalars";

export interface EntryVisitor {
  readonly visit: Visit;
  /** For a key that no index signature takes. */
  readonly other: (key: js.Identifier) => js.Statement[];
  readonly first?: readonly js.Statement[];
}

/** Visits the entries of `source` that no field names, each under the narrowest index signature that takes its key. */
export function eachEntry(
  record: RecordShape,
  side: Side,
  source: js.Expression,
  routine: Routine,
  visitor: EntryVisitor,
): js.Statement[] {
  if (record.indexes.length === 0) return [];
  const key = routine.local("key");
  const indexes = [...record.indexes].sort((one, other) => Number(takesAnyKey(one)) - Number(takesAnyKey(other)));
  const body = indexes.reduceRight(
    (otherwise, index) => {
      const part = { shape: index.value, key, value: js.member(source, key), optional: false, words: "item" };
      return js.when(takesKey(index, key, routine), visitor.visit(part), otherwise);
    },
    indexes.some(takesAnyKey) ? [] : visitor.other(key),
  );
  if (body.length === 0) return [];
  const isDeclared = isOneOf(key, declaredKeys(record, side), `${routine.plan.nounOf(record)} keys`, routine);
  const skip = js.when(isDeclared, [t.continueStatement()]);
  return js.forOf(key, routine.builtin("Object", "keys", source), [...(visitor.first ?? []), ...skip, ...body]);
}

function takesKey({ key: shape }: Index, key: js.Identifier, routine: Routine): js.Expression {
  if (shape.kind === "template") return fitsScalar(shape, "wire", key, routine);
  if (shape.type === "string") return js.TRUE;
  const isWhole = shape.type === "int" ? routine.builtin("Number", "isInteger", numberFrom(key)) : js.TRUE;
  return js.and(routine.help("isNumericKey", key), isWhole);
}

export function numberFrom(text: js.Expression): js.Expression {
  return t.unaryExpression("+", text);
}
