import { addsFields, fileWithoutCoerce, notData, notPlainData } from "../../diagnostics/type-problems";
import { isBuiltInName, isFileName } from "../../ir/built-ins";
import type { MapShape, SetShape, Shape } from "../../ir/shape";
import { isEmpty, isPhantom } from "../types/members";
import type { CaseMarker, Members, ObjectType, Type } from "../types/type";
import { lower, lowerCase } from "./lower";
import { onward, type Lowering, type Way } from "./lowering";
import { isMoreThanData, refuseClass, refuseMethods } from "./methods";
import { lowerRecord } from "./records";

export type Mutable<T> = { -readonly [K in keyof T]: T[K] };

export function lowerObject(type: ObjectType, way: Way, lowering: Lowering): Shape {
  const known = lowering.shapes.get(type.id);
  if (known) return known;
  const shape =
    type.declared?.as === "builtin"
      ? lowerNominal(type, way, lowering)
      : (refuseClass(type, way, lowering) ?? lowerMarked(type, way, lowering));
  // A failure is not cached, so that each use of the type gets its own error.
  if (shape.kind !== "failed" && shape.kind !== "builtIn") lowering.shapes.set(type.id, shape);
  return shape;
}

function lowerMarked(type: ObjectType, way: Way, lowering: Lowering): Shape {
  const members = type.members();
  const markers = [...members.properties.values()].flatMap(({ marker }) => marker ?? []);
  const written = markers[0]?.written;
  const inner = written ? lower(written, way, lowering) : lowerStructure(type, members, way, lowering);
  return markers.reduce((shape, marker) => wrap(shape, marker, type.name), inner);
}

function wrap(inner: Shape, marker: CaseMarker, name: string | undefined): Shape {
  const { origin } = marker;
  if (marker.kind === "unboxed") return { kind: "unboxed", origin, name, box: inner };
  return { kind: "namedCatch", origin, name, types: marker.types, payload: inner };
}

function lowerStructure(type: ObjectType, members: Members, way: Way, lowering: Lowering): Shape {
  const { origin, name } = type;
  if (members.signatures.length > 0) return lowering.fail(notData("function", name), origin, way);
  if (isEmpty(members)) return { kind: "nonNullish", origin, name };

  const record = (): Shape => refuseMethods(type, members, way, lowering) ?? lowerRecord(type, members, way, lowering);
  const core = type.parts?.find((part) => part.codec ?? isNominal(part)) ?? members.base;
  if (core?.kind !== "object") return record();
  const inherited = core.members().properties;
  const addsNothing = [...members.properties].every(([key, field]) => inherited.get(key) === field || isPhantom(field));
  if (addsNothing) return lowerCase(core, way, lowering);
  if (!core.declared || !isNominal(core)) return record();
  return lowering.fail(addsFields(core.declared.name, name), origin, way);
}

function isNominal(type: ObjectType): boolean {
  return type.declared?.as === "builtin" || isMoreThanData(type);
}

function lowerNominal({ declared, instance, origin }: ObjectType, way: Way, lowering: Lowering): Shape {
  const name = declared?.name ?? "";
  const part = (index: number, step: string): Shape => {
    const next = onward(way, step, origin);
    return lowering.guard(origin, next, () => lower(instance?.args()[index] as Type, next, lowering));
  };
  const pending: Shape = { kind: "failed", origin };
  if (name === "Set" || name === "ReadonlySet") {
    const set: Mutable<SetShape> = { kind: "set", origin, item: pending };
    lowering.defer(origin, way, () => (set.item = part(0, "[]")));
    return set;
  }
  if (name === "Map" || name === "ReadonlyMap") {
    const map: Mutable<MapShape> = { kind: "map", origin, key: pending, value: pending };
    lowering.defer(origin, way, () => ([map.key, map.value] = [part(0, "[key]"), part(1, "[]")]));
    return map;
  }
  if (isBuiltInName(name)) return { kind: "builtIn", origin, type: name };
  if (!isFileName(name)) return lowering.fail(notPlainData("builtin", name), origin, way);
  return lowering.features.takesFiles
    ? { kind: "instance", origin, type: name }
    : lowering.fail(fileWithoutCoerce(name), origin, way);
}
