// Describes a union to `coerceUnion` in runtime/text-unions.ts, which chooses the member that coerces an input.
import * as t from "@babel/types";
import { isInFamily } from "../../ir/families";
import type { Node } from "../../ir/normal/decision";
import { tagKeysOf } from "../../ir/normal/mapping";
import { literalsOf, membersOf } from "../../ir/normal/members";
import { declaredKeys, requiredKeys } from "../../ir/normal/presence";
import type { Composite, Shape } from "../../ir/normal/shape";
import { slotsOf, type Slot } from "../../ir/normal/sides";
import type { LiteralShape } from "../../ir/shape";
import * as js from "../code/js";
import type { Plan } from "../plan/plan";
import type { Routine } from "../routines/routine";
import { hasSome, partAt } from "../shapes/access";
import { fits } from "../shapes/fits";
import { isOneOf } from "../shapes/scalars";
import { declaredKeysOf, nestingKeysOf, type ObjectShape } from "./layout";
import { coerceScalar } from "./scalars";
import { COERCE, coerceField } from "./values";
import { hasParts, holdsItself, wantsOf } from "./wants";

export function coerceUnionBody(union: Composite, routine: Routine): js.Statement[] {
  const { input, context, plan } = routine;
  const { records, lists, open, scalars } = wantsOf(union);
  const step = (body: js.Expression): js.Expression => js.lambda([input, ...context], body);
  const texts = (keys: readonly string[]): js.Expression => js.list([...new Set(keys)].map(js.literal));
  const memberOf = (shape: Composite): Record<string, js.Expression> => ({
    coerce: step(routine.call(COERCE, shape, input)),
    fits: step(fits(shape, "wire", input, routine)),
  });

  // This function has counted the union's depth already, and the union's own reader would count it again.
  const uncounted = (body: js.Expression): js.Expression =>
    plan.countsDepth(union) && body !== input
      ? t.sequenceExpression([t.updateExpression("--", context[0]), body])
      : body;

  const tags = new Set(tagsIn(union, plan));
  const recordOf = (shape: ObjectShape): js.Expression => {
    const own = slotsOf(shape, "wire").filter(
      (slot) => slot.keys.length === 1 && tags.has(slot.keys[0]) && !hasParts(slot.shape),
    );
    const wrongTags = countWrongTags(shape, own, routine);
    const catchesText = own.some(({ shape }) =>
      membersOf(shape).some((one) => one.kind === "catch" && one.type === "string"),
    );
    const coded = catchesText ? [] : own.filter(({ shape }) => literalsOf(shape).some(isCoded));
    const keyLists = {
      required: requiredKeys(shape, "wire"),
      nesting: nestingKeysOf(shape),
      codedTags: coded.map(({ keys }) => String(keys[0])),
    };
    return js.object({
      ...memberOf(shape),
      ...(!countsAllKeys(shape) && { keys: texts(declaredKeys(shape, "wire")) }),
      ...Object.fromEntries(
        Object.entries(keyLists).flatMap(([name, keys]) => (keys.length > 0 ? [[name, texts(keys)]] : [])),
      ),
      ...(catchesText && { catchesText: js.TRUE }),
      ...(wrongTags && { wrongTags: step(wrongTags) }),
    });
  };
  const instances = scalars.filter((shape) => isInFamily(shape, "native"));
  const description = js.object({
    fits: step(uncounted(fits(union, "wire", input, routine))),
    scalar: step(uncounted(coerceScalar(union, input, routine))),
    ...(instances.length > 0 && {
      isInstance: step(js.or(...instances.map((one) => fits(one, "wire", input, routine)))),
    }),
    records: js.list(records.map(recordOf)),
    lists: js.list(
      lists.map((list) =>
        js.object({
          ...memberOf(list),
          ...(holdsItself(list, (item) => wantsOf(item).lists) && { needsList: js.TRUE }),
        }),
      ),
    ),
    isOpen: js.literal(open.length > 0),
    keys: texts(records.flatMap(declaredKeysOf)),
  });
  const kept = t.assignmentExpression("??=", js.get(routine.functionOf(COERCE, union), "union"), description);
  return [js.returns(routine.help("coerceUnion", input, kept, ...context))];
}

function isCoded({ spellings }: LiteralShape): boolean {
  return spellings.some((spelling) => typeof spelling === "number" || typeof spelling === "boolean");
}

/** Returns the keys of the tags that the union's decision tree branches on. */
function tagsIn(union: Shape, plan: Plan): (string | number)[] {
  const keysIn = (node: Node): (string | number)[] => {
    if (node.kind === "shortlist")
      return node.chosen.flatMap(({ shape }) => (shape.kind === "union" ? tagsIn(shape, plan) : []));
    const below = [...node.branches.map((branch) => branch.node), node.otherwise].flatMap(keysIn);
    return node.kind === "tag" ? [node.key, ...below] : below;
  };
  return plan.treeOf(union, "wire").groups.flatMap(({ node }) => keysIn(node));
}

/**
 * Builds an expression that counts the input's tags that do not match this record. The record's own reader cannot be
 * used for that, because it may leave the test of its tag to the union.
 */
function countWrongTags(shape: ObjectShape, tags: readonly Slot[], routine: Routine): js.Expression | undefined {
  const counts = tags.map((slot): js.Expression => {
    const tag = routine.local("tag");
    const absences = [...(slot.optional ? [undefined] : []), ...(slot.readsNull ? [null] : [])];
    const test = js.or(isOneOf(tag, absences, "", routine), fits(slot.shape, "wire", tag, routine));
    const given = coerceField(slot, partAt(slot, routine).value, routine);
    return routine.help("countIfNot", given, js.arrow([tag], test));
  });
  const keys = tagKeysOf(shape);
  if (keys.length > 0) counts.push(js.choose(hasSome(keys, "tag keys", routine), js.literal(0), js.literal(1)));
  return counts.length > 0 ? counts.reduce((sum, count) => js.binary(sum, "+", count)) : undefined;
}

/**
 * Tells whether the shape is a dictionary for which every key of the input counts when members are ranked. A dictionary
 * of `unknown` gets no credit for its keys, just as in the reader's ranking.
 */
function countsAllKeys(shape: ObjectShape): boolean {
  const values = shape.kind === "map" ? [shape.value] : shape.indexes.map(({ value }) => value);
  return values.some((value) => !isInFamily(value, "top"));
}
