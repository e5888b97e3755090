import type * as t from "@babel/types";
import type { Diagnostic } from "../../diagnostics/diagnostic";
import { repeatedCodec, unknownCodec } from "../../diagnostics/type-problems";
import type { Origin } from "../../ir/origin";
import { originOf } from "../files/source-file";
import type { Declarations, Names } from "../scopes/names";
import type { Scope } from "../scopes/scope";
import { orRefusal, Refusal } from "../types/interruptions";
import type { Type } from "../types/type";
import { mark } from "../types/union";
import type { Evaluation } from "./context";

export interface CodecName {
  readonly name: string;
  readonly origin: Origin;
}

const KEYWORDS = new Map([
  ["bigint", "TSBigIntKeyword"],
  ["boolean", "TSBooleanKeyword"],
  ["number", "TSNumberKeyword"],
  ["object", "TSObjectKeyword"],
  ["string", "TSStringKeyword"],
  ["symbol", "TSSymbolKeyword"],
]);

/** Finds the declaration that each codec replaces. */
export function findCodecs(
  wanted: readonly CodecName[],
  scope: Scope,
  names: Names,
): { codecs: Evaluation["codecs"]; diagnostics: Diagnostic[] } {
  const codecs = new Map<t.Node | string, string>();
  const diagnostics: Diagnostic[] = [];
  for (const { name, origin } of wanted) {
    const keyword = KEYWORDS.get(name);
    const isName = /^[\p{ID_Continue}$]+(?:\.[\p{ID_Continue}$]+)*$/u.test(name);
    const target =
      keyword ?? (isName && orRefusal(() => replaced(names.find(name.split("."), "type", scope, origin), names)));
    if (!target || target instanceof Refusal) diagnostics.push({ ...unknownCodec(name), origin });
    else if (codecs.has(target)) diagnostics.push({ ...repeatedCodec(name, codecs.get(target) ?? ""), origin });
    else codecs.set(target, name);
  }
  return { codecs, diagnostics };
}

/** `type Decimal = Core.Decimal` is how a namespace re-exports a type, so the codec is meant for the original. */
function replaced([{ name, node, scope }]: Declarations, names: Names, seen = new Set<t.Node>()): t.Node {
  const body = node.type === "TSTypeAliasDeclaration" && !seen.has(node) ? node.typeAnnotation : undefined;
  if ((body?.type !== "TSTypeReference" && body?.type !== "TSImportType") || body.typeParameters) return node;
  const original = orRefusal(() => names.findType(body, scope, originOf(body, scope.file)));
  return original instanceof Refusal || original[0].name !== name ? node : replaced(original, names, seen.add(node));
}

/** Operators still see the type itself: the codec takes over only where the type reaches the IR whole. */
export function withCodec(whole: Type, declaredBy: t.Node | string, { codecs }: Evaluation): Type {
  const name = codecs.get(declaredBy);
  return name === undefined ? whole : mark(whole, (member) => ({ codec: { name, whole, inner: member.codec } }));
}
