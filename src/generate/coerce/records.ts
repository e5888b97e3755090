import * as t from "@babel/types";
import { externalPayloadOf, isExternal } from "../../ir/normal/mapping";
import { declaredKeys, isAlwaysPresent, isInherited } from "../../ir/normal/presence";
import type { Field } from "../../ir/normal/shape";
import { wireSlotOf } from "../../ir/normal/sides";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { isRecord, spellingsOf } from "../shapes/access";
import { byEntry, declaredKeysOf, nestsOf, type ObjectShape } from "./layout";
import { coerce, coerceField, coerceOrBlank } from "./values";
import { takesNull } from "./wants";

export function coerceRecordBody(shape: ObjectShape, routine: Routine): js.Statement[] {
  const { input } = routine;
  const keys = keyList(shape, declaredKeysOf(shape), routine);
  const fields = shape.kind === "record" ? shape.fields : [];
  const isNamed = ({ keys }: Field): boolean => keys.length === 1 && !isInherited(keys[0]);
  const nests = nestsOf(shape, routine);
  const isBare = routine.local("is bare");
  const giveUp = js.when(js.not(isRecord(input, routine)), [js.returns(input)]);

  const spelled = fields
    .filter((field) => !isNamed(field))
    .map((field) => {
      const item = routine.local("item");
      const each = js.arrow([item], coerceValueOf(field, shape, item, routine));
      return js.assign(input, routine.help("coerceSpelled", input, spellingsOf(field.keys, routine), keys, each));
    });
  return [
    ...giveUp,
    js.assign(input, routine.help("entriesIn", input, keys)),
    // The commonest input is a plain object that has only declared keys.
    js.declare("const", isBare, routine.help("hasOnly", input, keys)),
    ...js.when(js.not(isBare), [
      js.assign(input, routine.help("fieldsOf", input, keys, ...(nests ? [nests] : []))),
      ...giveUp,
    ]),
    ...coerceNamed(shape, fields.filter(isNamed), spelled.length > 0 ? js.FALSE : isBare, routine),
    ...spelled,
    js.returns(coerceOthers(shape, routine)),
  ];
}

function keyList(shape: ObjectShape, keys: readonly string[], { module, plan }: Routine): js.Expression {
  return module.list(`${plan.nounOf(shape)} keys`, keys);
}

/**
 * Coerces the value of a field. A blank `ExternalTag` payload cannot become absent, because its key is the tag. So it
 * becomes `null` if the payload takes `null`, and otherwise stays blank.
 */
function coerceValueOf(field: Field, holder: ObjectShape, wire: js.Expression, routine: Routine): js.Expression {
  if (!isExternal(holder) || field !== externalPayloadOf(holder)) return coerceField(wireSlotOf(field), wire, routine);
  const { shape, readsNull } = field;
  return readsNull || takesNull(shape) ? coerceOrBlank(shape, wire, null, routine) : coerce(shape, wire, routine);
}

/**
 * Builds code that coerces `fields`, and replaces the input with a new object if any of them changes. The object is
 * built field by field, because spreading objects of many layouts is slow.
 */
function coerceNamed(
  shape: ObjectShape,
  fields: readonly Field[],
  isBare: js.Expression,
  routine: Routine,
): js.Statement[] {
  const { input, plan } = routine;
  const statements: js.Statement[] = [];
  const isSame: js.Expression[] = [];
  const values = fields.map((field) => {
    const given = routine.local(`given ${field.name}`);
    statements.push(js.declare("const", given, js.get(input, field.keys[0])));
    const coerced = coerceValueOf(field, shape, given, routine);
    if (coerced === given) return given;
    const value = routine.local(field.name);
    statements.push(js.declare("const", value, coerced));
    isSame.push(routine.builtin("Object", "is", value, given));
    return value;
  });
  if (isSame.length === 0) return [];

  const lists = [fields.map(({ keys }) => keys[0]), declaredKeysOf(shape)].map((keys) => keyList(shape, keys, routine));
  const others = routine.help("otherEntries", input, ...new Set(lists));
  // The fewer layouts the reader meets, the faster it is. So the root object always gets each key for which `undefined`
  // and absence mean the same. A nested object does not, because another member of a union might read it and keep such
  // a key.
  const isRoot = shape === plan.root && !plan.cycleOf(shape);
  const isAlwaysSet = (field: Field): boolean => isRoot && (!!field.default || isAlwaysPresent(field));
  const all = fields.map((field, index) => ({ field, key: field.keys[0], value: values[index] }));
  const always = all.filter(({ field }) => isAlwaysSet(field)).map(({ key, value }) => js.property(key, value));
  const bare = t.objectExpression(always);
  const whole = always.length > 0 ? t.objectExpression([...always, t.spreadElement(others)]) : others;
  const assignments = all
    .filter(({ field }) => !isAlwaysSet(field))
    .flatMap(({ key, value }) => js.when(js.not(js.is(value, undefined)), [js.assign(js.get(input, key), value)]));
  return [
    ...statements,
    ...js.when(js.not(js.and(...isSame)), [js.assign(input, js.choose(isBare, bare, whole)), ...assignments]),
  ];
}

/** Builds an expression that gives the input with its other entries coerced: those that are not declared fields. */
function coerceOthers(shape: ObjectShape, routine: Routine): js.Expression {
  const { input } = routine;
  const [item, key] = ["item", "key"].map((name) => routine.local(name));
  const fields = keyList(shape, shape.kind === "record" ? declaredKeys(shape, "wire") : [], routine);
  if (isExternal(shape) && shape.external.caught) {
    const payload = coerceValueOf(shape.external.caught.payload, shape, item, routine);
    return routine.help("coerceCaught", input, fields, js.arrow([item], payload));
  }
  const entry = byEntry(
    shape,
    key,
    (value) => coerceField({ shape: value, optional: false }, item, routine),
    item,
    routine,
  );
  return entry === item ? input : routine.help("coerceEntries", input, fields, js.arrow([item, key], entry));
}
