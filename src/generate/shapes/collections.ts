import * as t from "@babel/types";
import { alwaysChanges } from "../../ir/normal/conversions";
import { literalsOf, membersOf } from "../../ir/normal/members";
import type { ArrayShape, MapShape, SetShape, TupleShape } from "../../ir/normal/shape";
import { repeatedItem, slotsOf, type Side } from "../../ir/normal/sides";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { isRecord, partAt, showsContent } from "./access";
import { convert, convertPart } from "./convert";
import { numberFrom } from "./entries";
import { eachItem } from "./items";
import { fitsScalar, isOneOf } from "./scalars";
import { isList } from "./steps";

export function listBody(list: ArrayShape | TupleShape, side: Side, routine: Routine): js.Statement[] {
  const check = side === "wire" ? js.when(js.not(isList(list, "wire", routine)), [js.returns()]) : [];
  const isFixed = list.kind === "tuple" && !list.rest && list.required === list.elements.length;
  if (isFixed && list.elements.some((element) => alwaysChanges(element, side))) {
    const items = slotsOf(list, side).map((slot) => convertPart(partAt(slot, routine), side, routine));
    return [
      ...check,
      ...items.flatMap(({ statements }) => statements),
      js.returns(js.list(items.map(({ result }) => result))),
    ];
  }
  const copy = routine.local(side === "wire" ? "value" : "wire");
  const items = eachItem(list, routine, (part) => {
    const { statements, result } = convertPart(part, side, routine);
    if (result === part.value) return statements;
    return [...statements, js.assign(copy, routine.help("withItem", copy, routine.input, part.key, result))];
  });
  return [...check, js.declare("let", copy, routine.input), ...items, js.returns(copy)];
}

export function collectionBody(shape: SetShape | MapShape, side: Side, routine: Routine): js.Statement[] {
  if (shape.kind === "map" && !shape.pair)
    return side === "wire" ? readTextMap(shape, routine) : writeTextMap(shape, routine);
  return side === "wire" ? readItems(shape, routine) : writeItems(shape, routine);
}

function readItems(shape: SetShape | MapShape, routine: Routine): js.Statement[] {
  const value = routine.local("value");
  const items = eachItem(shape, routine, (part) => {
    const { statements, result } = convertPart(part, "wire", routine);
    if (shape.kind === "set") return [...statements, js.run(js.method(value, "add", result))];
    return [...statements, ...addEntry(value, js.get(result, 0), js.get(result, 1))];
  });
  return [
    ...js.when(js.not(isList(shape, "wire", routine)), [js.returns()]),
    js.declare("const", value, js.construct(routine.module.global(shape.kind === "set" ? "Set" : "Map"))),
    ...items,
    js.returns(value),
  ];
}

/** A repeated key is refused, since one of its values would be lost. */
function addEntry(map: js.Expression, key: js.Expression, item: js.Expression): js.Statement[] {
  return [...js.when(js.method(map, "has", key), [js.returns()]), js.run(js.method(map, "set", key, item))];
}

function writeItems(shape: SetShape | MapShape, routine: Routine): js.Statement[] {
  const item = routine.local("item");
  const written = convert(repeatedItem(shape)!, "program", item, routine);
  return [
    js.returns(
      routine.builtin("Array", "from", routine.input, ...(written === item ? [] : [js.arrow([item], written)])),
    ),
  ];
}

function isTextMap(routine: Routine): js.Expression {
  return js.and(isRecord(routine.input, routine), showsContent(routine));
}

/**
 * Builds the expression that turns a key of a map's wire object into the map's key. A text that spells a number becomes
 * that number if the key type has it. In `Map<1 | "a", V>`, `"1"` becomes `1`.
 */
export function keyFromText(map: MapShape, text: js.Expression, routine: Routine): js.Expression {
  const wide = membersOf(map.key).filter((member) => member.kind === "primitive" || member.kind === "catch");
  const numbers = literalsOf(map.key).flatMap(({ spellings }) => spellings.filter((one) => typeof one === "number"));
  const wideNumbers = wide.some(({ type }) => type === "string") ? [] : wide;
  const isNumber = js.or(
    isOneOf(numberFrom(text), numbers, "numeric keys", routine),
    ...wideNumbers.map((shape) =>
      shape.type === "number" ? js.TRUE : fitsScalar(shape, "wire", numberFrom(text), routine),
    ),
  );
  return isNumber === js.FALSE
    ? text
    : js.choose(js.and(routine.help("isNumericKey", text), isNumber), numberFrom(text), text);
}

function readTextMap(map: MapShape, routine: Routine): js.Statement[] {
  const [value, text] = ["value", "text"].map((name) => routine.local(name));
  const spelled = keyFromText(map, text, routine);
  const name = spelled === text ? text : routine.local("key");
  const key = convertPart({ shape: map.key, value: name, key: text, optional: false, words: "name" }, "wire", routine);
  const item = convertPart(
    { shape: map.value, value: js.get(routine.input, text), key: text, optional: false, words: "item" },
    "wire",
    routine,
  );
  const body = [
    ...(name === text ? [] : [js.declare("const", name, spelled)]),
    ...key.statements,
    ...item.statements,
    ...addEntry(value, key.result, item.result),
  ];
  return [
    ...js.when(js.not(isTextMap(routine)), [js.returns()]),
    js.declare("const", value, js.construct(routine.module.global("Map"))),
    ...js.forOf(text, routine.builtin("Object", "keys", routine.input), body),
    js.returns(value),
  ];
}

function writeTextMap(map: MapShape, routine: Routine): js.Statement[] {
  const [wire, key, item] = ["wire", "key", "item"].map((name) => routine.local(name));
  const put = routine.help(
    "putOnce",
    wire,
    convert(map.key, "program", key, routine),
    convert(map.value, "program", item, routine),
  );
  return [
    js.declare("const", wire, js.object({})),
    ...js.forOf(t.arrayPattern([key, item]), routine.input, [js.run(put)]),
    js.returns(wire),
  ];
}
