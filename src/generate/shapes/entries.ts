// The loop over the entries that a record's index signatures take.
import * as t from "@babel/types";
import { takesAnyKey } from "../../ir/normal/conversions";
import type { Index, RecordShape } from "../../ir/normal/shape";
import type { Side } from "../../ir/normal/sides";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { isFieldKey, type Part } from "./access";
import { fits } from "./fits";
import { keepsRules } from "./rules";
import { fitsScalar } from "./scalars";

export interface EntryVisitor {
  /**
   * Builds the code for one entry. `fitsOthers` tests the entry's program value against the other index signatures that
   * take its key. On the wire, it also tests the key against its rules and checks.
   */
  readonly visit: (part: Part, fitsOthers: (value: js.Expression) => js.Expression) => js.Statement[];
  /** Builds the code for a key that no index signature takes. */
  readonly other: (key: js.Identifier) => js.Statement[];
}

/**
 * Builds a loop over the entries of `source` that are not declared fields. Each entry is visited under the first index
 * signature in `indexesInOrder` that takes its key.
 */
export function eachEntry(
  record: RecordShape,
  side: Side,
  source: js.Expression,
  routine: Routine,
  visitor: EntryVisitor,
): js.Statement[] {
  if (record.indexes.length === 0) return [];
  const key = routine.local("key");
  const indexes = indexesInOrder(record, routine);
  const isRead = side === "wire";
  const body = indexes.reduceRight(
    (otherwise, index, position) => {
      const part = { shape: index.value, key, value: js.get(source, key), optional: false, words: "item" };
      const fitsOthers = (value: js.Expression): js.Expression =>
        js.and(
          isRead ? js.and(keepsKeyRules(index, key, routine), passesKeyChecks(index, key, routine)) : js.TRUE,
          fitsLaterIndexes(indexes, position, key, value, routine),
        );
      return js.when(takesKey(index, key, routine), visitor.visit(part, fitsOthers), otherwise);
    },
    indexes.some(takesAnyKey) ? [] : visitor.other(key),
  );
  if (body.length === 0) return [];
  const skip = js.when(isFieldKey(record, side, key, source, routine), [t.continueStatement()]);
  return js.forOf(key, routine.builtin("Object", "keys", source), [...skip, ...body]);
}

/**
 * Returns the index signatures in the order in which they are tried. A signature that takes any key comes last. Among
 * the others, those whose values need conversion come first.
 */
export function indexesInOrder({ indexes }: RecordShape, { plan }: Routine): Index[] {
  const turn = (index: Index): number => (takesAnyKey(index) ? 2 : Number(plan.isAsIs(index.value, "wire")));
  return indexes.toSorted((one, other) => turn(one) - turn(other));
}

/** Builds a test that `value`, read by the signature at `position`, also fits each later signature that takes `key`. */
export function fitsLaterIndexes(
  indexes: readonly Index[],
  position: number,
  key: js.Expression,
  value: js.Expression,
  routine: Routine,
): js.Expression {
  const others = indexes.slice(position + 1).filter((other) => other.value !== indexes[position].value);
  return js.and(
    ...others.map((other) =>
      js.or(js.not(takesKey(other, key, routine)), fits(other.value, "program", value, routine)),
    ),
  );
}

export function keepsKeyRules(index: Index, key: js.Expression, routine: Routine): js.Expression {
  return keepsRules(index.keyRules, hasTextKeys(index) ? key : numberFrom(key), routine);
}

export function passesKeyChecks(index: Index, key: js.Expression, routine: Routine): js.Expression {
  return index.key.checks ? fits(index.key, "wire", hasTextKeys(index) ? key : numberFrom(key), routine) : js.TRUE;
}

export function hasTextKeys({ key }: Index): boolean {
  return key.kind === "template" || key.type === "string";
}

export function takesKey({ key: shape }: Index, key: js.Expression, routine: Routine): js.Expression {
  if (shape.kind === "template") return fitsScalar(shape, "wire", key, routine);
  if (shape.type === "string") return js.TRUE;
  const isWhole = shape.type === "int" ? routine.builtin("Number", "isInteger", numberFrom(key)) : js.TRUE;
  return js.and(routine.help("isNumericKey", key), isWhole);
}

export function numberFrom(text: js.Expression): js.Expression {
  return t.unaryExpression("+", text);
}
