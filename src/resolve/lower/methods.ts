import { hasMethods, notPlainData } from "../../diagnostics/type-problems";
import type { Origin } from "../../ir/origin";
import type { Shape } from "../../ir/shape";
import { holdsOnlyFunctions } from "../types/functions";
import { placeId } from "../types/identity";
import { isPhantom } from "../types/members";
import type { Members, ObjectType, Property } from "../types/type";
import type { Lowering, Way } from "./lowering";

/** Tells whether a type is a class whose instances have anything other than public data fields. */
export function isMoreThanData(type: ObjectType): boolean {
  if (type.declared?.as !== "class") return false;
  const members = type.members();
  return !!members.hasHiddenState || !!members.base || methodsOf(members).length > 0;
}

export function refuseClass(type: ObjectType, way: Way, lowering: Lowering): Shape | undefined {
  const { declared, origin } = type;
  if (!declared || !isMoreThanData(type)) return undefined;
  const problem = notPlainData("class", asWritten(declared.name, origin), whyNotData(type.members()));
  return lowering.fail(problem, origin, way, declared.origin);
}

function whyNotData(members: Members): string {
  if (members.base) return "extends a built-in type";
  const [method] = methodsOf(members);
  return method ? `has the method \`${nameOf(method)}\`` : "has private state or an accessor";
}

function nameOf({ key }: Property): string {
  return key.kind === "literal" ? String(key.value) : "[symbol]";
}

/**
 * Refuses an object with methods as a whole. A single function among data is usually left to be reported at its own
 * field.
 */
export function refuseMethods(type: ObjectType, members: Members, way: Way, lowering: Lowering): Shape | undefined {
  const found = methodsOf(members);
  const field = fieldAbove(way);
  if (found.length < 2 && !(field && type.name && found.some(isWrittenAsMethod))) return undefined;
  const methods = found.map(nameOf);
  const name = type.name && asWritten(type.name, field ?? type.origin);
  return lowering.fail(
    hasMethods(name, methods),
    field ?? type.origin,
    way,
    field && type.name ? type.origin : undefined,
  );
}

function methodsOf({ properties }: Members): Property[] {
  return [...properties.values()].filter((each) => !each.optional && !isBrandKey(each) && isMethod(each));
}

/** Tells `name(): void` from `name: () => void`. Only in the first does the type start where the member does. */
function isWrittenAsMethod({ origin, type }: Property): boolean {
  return placeId(type().origin) === placeId(origin);
}

function isBrandKey(property: Property): boolean {
  return property.key.kind === "symbol" && isPhantom(property);
}

function isMethod({ type }: Property): boolean {
  try {
    return holdsOnlyFunctions(type());
  } catch {
    // The same error is thrown again when the field is lowered, and is reported there.
    return false;
  }
}

function fieldAbove(way: Way | undefined): Origin | undefined {
  while (way && !way.field) way = way.before;
  return way?.field;
}

/**
 * Returns a type's name as it is written at a place, such as `Temporal.Instant` for `Instant`. A codec must use the
 * name that is in scope.
 */
function asWritten(name: string, { source, start, end }: Origin): string {
  const names = source.text.slice(start, end).match(/[\p{ID_Continue}$]+(?:\.[\p{ID_Continue}$]+)+/gu);
  return names?.find((each) => each.endsWith(`.${name}`)) ?? name;
}
