import { twoExternalTags } from "../../diagnostics/external-tag-problems";
import { badMarkerArgument } from "../../diagnostics/type-problems";
import type { Origin } from "../../ir/origin";
import type { Literal, NonEmpty, Primitive } from "../../ir/shape";
import {
  bareCatch,
  blocked,
  byName,
  casesOf,
  failed,
  isNever,
  keyword,
  object,
  primitive,
  property,
  symbol,
} from "../types/create";
import { compoundId, idOf, placeId } from "../types/identity";
import { intersection } from "../types/intersection";
import { known } from "../types/known";
import { caughtProperty } from "../types/members";
import { open } from "../types/open";
import { changeCase } from "../types/templates";
import type { Case, CaseMarker, Property, Type } from "../types/type";
import { mapCases, mark, union } from "../types/union";
import { where, withDefault, withFieldMark } from "./constraints";

type Intrinsic = (args: readonly Type[], origin: Origin) => Type;

/** The aliases that scopes/library.ts declares as `intrinsic`. */
const INTRINSICS: Readonly<Record<string, Intrinsic>> = {
  Uppercase: ([text], origin) => changeCase("uppercase", text, origin),
  Lowercase: ([text], origin) => changeCase("lowercase", text, origin),
  Capitalize: ([text], origin) => changeCase("capitalized", text, origin),
  Uncapitalize: ([text], origin) => changeCase("uncapitalized", text, origin),
  Int: (_, origin) => primitive("int", origin),
  As: spelled,
  Key: keyed,
  Tag: tagged("Tag"),
  ExternalTag: tagged("ExternalTag"),
  Catch: catchAll,
  Caught: (_, origin) => object("caught", origin, () => ({ properties: byName([caughtProperty(origin)]) })),
  Unboxed: unboxed,
  Open: opened,
  Where: where,
  Default: withDefault,
  Known: ([type]) => blocked("Known", [type]) ?? known(type),
};

export function intrinsic(name: string, args: readonly Type[], origin: Origin): Type {
  return INTRINSICS[name](args, origin);
}

function textOf(type: Type): string | undefined {
  return type.kind === "literal" && typeof type.value === "string" ? type.value : undefined;
}

/** Lists the types in a marker's argument, which is either one type or a tuple of them. */
function listed(argument: Type): Type[] {
  return argument.kind === "list" ? argument.elements().map(({ type }) => type) : [argument];
}

function tagged(marker: "Tag" | "ExternalTag"): Intrinsic {
  return ([field, cases], origin) => {
    const name = textOf(field);
    if (name === undefined) return blocked(marker, [field]) ?? failed(badMarkerArgument(marker), origin);
    // A case that is already under an `ExternalTag` keeps its wire form in a larger union.
    const keepsItsMark = ({ tag }: Case): boolean => !!tag?.external && (marker === "Tag" || tag.name === name);
    if (casesOf(cases).some((each) => each.tag?.external && !keepsItsMark(each)))
      return failed(twoExternalTags(), origin);
    return mark(cases, (each) =>
      keepsItsMark(each) ? {} : { tag: { name, external: marker === "ExternalTag" ? each : undefined } },
    );
  };
}

function opened([type, ...fields]: readonly Type[], origin: Origin): Type {
  const names = fields.map(textOf);
  if (fields.some((field, at) => names[at] === undefined && !isNever(field)) || (names[0] && names[0] === names[1]))
    return blocked("Open", fields) ?? failed(badMarkerArgument("Open"), origin);
  return open(type, names[0] === undefined ? [] : names.filter((name) => name !== undefined));
}

function keyed([type, names]: readonly Type[], origin: Origin): Type {
  const texts = listed(names).map(textOf);
  if (texts.length === 0 || !texts.every((text) => text !== undefined))
    return blocked("Key", listed(names)) ?? failed(badMarkerArgument("Key"), origin);
  return withFieldMark(type, { names: [...new Set(texts)], origin });
}

function spelled([program, wire]: readonly Type[], origin: Origin): Type {
  const written = listed(wire);
  const stopped = blocked("As", [program, ...written]);
  if (stopped) return stopped;
  const values = written.flatMap((each) =>
    each.kind === "literal" && typeof each.value !== "bigint" ? [each.value] : [],
  );
  if (values.length === 0 || values.length < written.length) return failed(badMarkerArgument("As"), origin);

  const spellings = [...new Set(values)] as unknown as NonEmpty<Literal>;
  return mapCases(program, (member) => {
    if (member.kind !== "literal" || typeof member.value === "bigint") return failed(badMarkerArgument("As"), origin);
    return {
      ...member,
      id: compoundId("as", [member.id, JSON.stringify(spellings)]),
      origin,
      name: undefined,
      spellings,
    };
  });
}

function catchAll([caught, payload]: readonly Type[], origin: Origin): Type {
  const stopped = blocked("Catch", [caught]);
  if (stopped) return stopped;
  const types = casesOf(caught).flatMap((each) =>
    each.kind === "primitive" && each.type !== "bigint" && each.type !== "symbol" ? [each.type] : [],
  );
  if (types.length === 0 || types.length < casesOf(caught).length) return failed(badMarkerArgument("Catch"), origin);
  if (isNever(payload))
    return union(
      types.map((type) => bareCatch(type, origin)),
      origin,
    );
  const marker = { kind: "namedCatch", types: types as unknown as NonEmpty<Primitive>, origin } as const;
  return withMarker(payload, caughtProperty(origin), marker);
}

function unboxed([box]: readonly Type[], origin: Origin): Type {
  const phantom = { ...property(symbol("unboxed", true, origin), () => keyword("unknown", origin)), optional: true };
  return withMarker(box, phantom, { kind: "unboxed", origin });
}

/**
 * Adds a marker's phantom property to a record. Anything but a single record cannot carry the property, so it is kept
 * in `marker.written` for `check/` to refuse.
 */
function withMarker(record: Type, phantom: Property, marker: CaseMarker): Type {
  const { origin } = marker;
  const isRecord = record.kind === "object" && !record.codec;
  const types = marker.kind === "namedCatch" ? marker.types : [];
  const id = compoundId(marker.kind, [placeId(origin), ...types, isRecord ? "" : idOf(record)]);
  const marked = { ...phantom, marker: isRecord ? marker : { ...marker, written: record } };
  const carrier = object(id, origin, () => ({ properties: byName([marked]) }));
  return isRecord ? intersection([record, carrier], origin) : carrier;
}
