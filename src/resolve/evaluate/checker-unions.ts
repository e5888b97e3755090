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

/** The checker flattens `Fruit | null`. The members that came from `Fruit` are put back as declared, markers and all. */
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
    // Of two namesakes with the same members, either might be meant.
    if (fitting.length !== 1) continue;
    named.push(fitting[0].alias);
    rest = rest.filter((each) => !fitting[0].members.has(each));
  }
  const lost = rest.some((each) => isMarked(each) && hasLostCatch(each));
  if (lost) return failed(erasedCatch(), origin);
  return union([...named, ...inWrittenOrder(rest, origin)], origin);
}

/** The checker tells which unions a union was made of only in how it prints that. */
function namesIn(printed: string): string[] {
  let text = printed.replace(/"(?:[^"\\]|\\.)*"|=>/g, "''");
  for (let before; text !== before;) [before, text] = [text, text.replace(/[<({[][^<>(){}[\]]*[>)}\]]/g, "''")];
  const keywords = /^(?:null|undefined|void|string|number|bigint|boolean|true|false|object|symbol)$/;
  return text
    .split(" | ")
    .filter((each) => /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(each) && !keywords.test(each));
}

/** `Tag` stands for its union alone, so the checker does not even know such an alias by name. */
function taggedAliases({ program }: Inference): string[] {
  const texts = program.filesWith("Tag<").map((path) => program.sourceFile(path)?.text ?? "");
  return texts.flatMap((text) => [...text.matchAll(/\btype ([\w$]+)\s*=\s*Tag</g)].map(([, name]) => name));
}

/** A named `Catch` and `Unboxed` are intersections. */
function isMarked(type: Type): type is ObjectType {
  return type.kind === "object" && !!type.parts;
}

/** Without its marker it would pass for a known case. */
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

/** The parts that are the members of `alias`. Nothing unless each of those is among them. */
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
 * The checker orders literals by when it first met them, which differs between versions and between builds. Here they
 * go by where they are written: from the value on, then before it, and the rest by the alphabet.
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
