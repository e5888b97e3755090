import type * as ts from "typescript";
import { erasedCatch } from "../../diagnostics/type-problems";
import type { Origin } from "../../ir/origin";
import { nodesAround } from "../checker/nodes";
import { isAssignable } from "../types/assignable";
import { casesOf, failed, isNullish } from "../types/create";
import { orRefusal, unlessCyclic } from "../types/interruptions";
import { partnersOf } from "../types/member-index";
import type { Case, LiteralType, ObjectType, Type } from "../types/type";
import { union } from "../types/union";
import { aliasAt } from "./checker-names";
import { fromChecker, type Inference } from "./checker-types";

/** `TypeFormatFlags.NoTruncation`, which TypeScript 7.0 does not export. */
const UNABRIDGED = 1;

/**
 * Converts a union of the checker. The checker flattens `Fruit | null` into single members. Those that came from
 * `Fruit` are replaced by its declaration, which has the markers.
 */
export function checkerUnion(type: ts.Type, id: string, inference: Inference): Type {
  const { program, origin } = inference;
  const parts = program.partsOf(type).map((each) => fromChecker(each, inference));
  let rest: readonly Type[] = parts;
  const named: Type[] = [];
  const hasLiterals = parts.length > 2 && parts.some(isPlain);
  const printed = hasLiterals || parts.some(isMarked) ? program.checker.typeToString(type, undefined, UNABRIDGED) : "";
  for (const name of new Set([...namesIn(printed), ...(parts.some(isMarked) ? taggedAliases(inference) : [])])) {
    const fitting = aliasesNamed(name, id, inference).flatMap((alias) => {
      const members = unlessCyclic(() => orRefusal(() => membersFrom(alias, parts)));
      return members instanceof Set ? [{ alias, members }] : [];
    });
    // If two aliases of this name both fit, either might be meant, so neither is used.
    if (fitting.length !== 1) continue;
    named.push(fitting[0].alias);
    rest = rest.filter((each) => !fitting[0].members.has(each));
  }
  const lost = rest.some((each) => isMarked(each) && hasLostCatch(each));
  if (lost) return failed(erasedCatch(), origin);
  return union([...named, ...inWrittenOrder(rest, origin)], origin);
}

/** Finds the alias names in a printed union. The checker reveals only in that text which unions it was made of. */
function namesIn(printed: string): string[] {
  let text = printed.replace(/"(?:[^"\\]|\\.)*"|=>/g, "''");
  for (let before; text !== before;) [before, text] = [text, text.replace(/[<({[][^<>(){}[\]]*[>)}\]]/g, "''")];
  const keywords = /^(?:null|undefined|void|string|number|bigint|boolean|true|false|object|symbol)$/;
  return text
    .split(" | ")
    .filter((each) => /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(each) && !keywords.test(each));
}

/**
 * Finds the aliases of the form `type X = Tag<…>` by searching the program's text. `Tag` evaluates to its union
 * unchanged, so the checker does not keep the name of such an alias.
 */
function taggedAliases({ program }: Inference): string[] {
  const texts = program.filesWith("Tag<").map((path) => program.sourceFile(path)?.text ?? "");
  return texts.flatMap((text) => [...text.matchAll(/\btype ([\w$]+)\s*=\s*Tag</g)].map(([, name]) => name));
}

/** Tells whether a type may have a marker. To the checker, a named `Catch` and an `Unboxed` are intersections. */
function isMarked(type: Type): type is ObjectType {
  return type.kind === "object" && !!type.parts;
}

/** Tells whether a type is a named `Catch` that has lost its marker. It would be mistaken for a known case. */
function hasLostCatch({ parts = [] }: ObjectType): boolean {
  return parts.some(({ id }) => id === "caught");
}

function aliasesNamed(name: string, id: string, inference: Inference): Type[] {
  const { program } = inference;
  const declaring = new RegExp(`\\btype ${name.replaceAll("$", "\\$")}(?=\\s*=)`, "g");
  const files = program.filesWith(`type ${name}`).flatMap((path) => program.sourceFile(path) ?? []);
  return files.flatMap((file) =>
    [...file.text.matchAll(declaring)].flatMap(({ index, 0: { length } }) => {
      const node = nodesAround(file, index, index + length).at(-1);
      return (node && aliasAt(node, id, inference)) ?? [];
    }),
  );
}

/** Returns the parts that match the members of `alias`, or `undefined` unless every member has a match. */
function membersFrom(alias: Type, parts: readonly Type[]): Set<Type> | undefined {
  const all: Type = { kind: "union", id: "", origin: alias.origin, members: parts.flatMap(casesOf) };
  const twinOf = (member: Case): Case | undefined =>
    partnersOf(member, all).find((each) => isAssignable(each, member) && isAssignable(member, each));
  const twins = casesOf(alias).map(twinOf);
  return alias.kind === "union" && twins.every((each) => each !== undefined) ? new Set(twins) : undefined;
}

function isPlain(type: Type): type is LiteralType {
  return type.kind === "literal" && !type.enum && type.value !== null;
}

/**
 * Sorts the literals of a union. The checker orders them by when it first saw them, which differs between versions and
 * between builds. Here they are sorted by where they appear in the file, searching from the value to the end and then
 * from the top. Literals that do not appear come last, alphabetically.
 */
function inWrittenOrder(types: readonly Type[], { source: { text }, start }: Origin): Type[] {
  const onward = text.slice(start) + text.slice(0, start);
  const placeOf = (value: unknown): number => {
    const escaped = String(value).replace(/[^\w\s]/g, "\\$&");
    const place = onward.search(typeof value === "string" ? `["'\`]${escaped}["'\`]` : `(?<![\\w.])${escaped}n?\\b`);
    return place < 0 ? text.length : place;
  };
  const literals = types.filter(isPlain).map((type) => ({ type, place: placeOf(type.value) }));
  literals.sort((one, other) => one.place - other.place || (one.type.id < other.type.id ? -1 : 1));
  const others = types.filter((type) => !isPlain(type));
  return [
    ...literals.map(({ type }) => type),
    ...others.filter((type) => !isNullish(type)),
    ...others.filter(isNullish),
  ];
}
