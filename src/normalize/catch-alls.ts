// A catch-all yields to each case that no other tag tells apart from it.
import { isOpenEnd, primitiveHolds } from "../ir/normal/members";
import type { CatchShape, Ruled, Shape, UnionShape } from "../ir/normal/shape";
import { alternativesOf, openedMembers, slotsOf } from "../ir/normal/sides";
import { isBinding, isTagLike, meetingsOf, tagsDiffer, type View } from "../ir/normal/tags";
import { isUnknownCase } from "../ir/normal/unknown-cases";
import type { Literal, LiteralShape, PrimitiveShape, TemplateShape } from "../ir/shape";
import type { Draft } from "./draft";
import { rewriteMembers, type Change } from "./rewrite";

type Named = LiteralShape | TemplateShape;

/** What the `Catch` at the end of `path` must not take. */
interface Debt {
  readonly path: View["path"];
  readonly named: readonly Named[];
  /** Of the union, for a message on what was caught. */
  readonly name?: string;
}

/** Has each `Catch` in the union's members list what it leaves to the others. Copied unions are added to `unions`. */
export function yieldCatchAlls(union: Draft<UnionShape>, unions: Draft<UnionShape>[]): void {
  const debts = debtsAmong(
    [...new Set(openedMembers(union))].filter(({ kind }) => kind === "record" || kind === "tuple"),
  );
  const hasCodec = union.members.some((member) => member.kind === "codec" && member.replaces);
  if (debts.size === 0 && !hasCodec) return;
  const values = hasCodec ? alternativesOf(union, "program") : [];
  union.members = union.members.map((member) => {
    // A bare value has no tag to say whose it is, so across a codec's edge its value in the program decides.
    const across = values.filter(
      (one) => one.member !== member && (member.kind === "codec" || one.member.kind === "codec"),
    );
    const named = across.flatMap(({ shape }) =>
      shape.kind === "literal" ? [{ ...shape, spellings: [shape.value] as const }] : [],
    );
    const pay: Change = (shape) =>
      (debts.get(shape) ?? []).reduce(
        (paid, debt) => withDebt(paid, { ...debt, name: union.name }, unions),
        member.kind === "unboxed" ? shape : except(shape, named),
      );
    return rewriteMembers(member, pay, unions);
  });
}

function debtsAmong(cases: readonly Shape[]): Map<Shape, Debt[]> {
  const debts = new Map<Shape, Debt[]>();
  const tags = cases.length > 1 ? cases.map(closedTagsOf) : [];
  for (const [index, one] of cases.entries()) {
    for (let at = index + 1; at < cases.length; at++) {
      const pair = [one, cases[at]];
      if (one.kind !== cases[at].kind || haveOtherTags(tags[index], tags[at])) continue;
      for (const { side, ...debt } of debtsBetween(one, cases[at])) {
        if (!debts.has(pair[side])) debts.set(pair[side], []);
        const same = debts.get(pair[side])!.find(({ path }) => String(path) === String(debt.path));
        if (same) (same.named as Named[]).push(...debt.named);
        else debts.get(pair[side])!.push(debt);
      }
    }
  }
  return debts;
}

type ClosedTags = readonly (readonly [key: string | number, spellings: readonly Literal[]])[];

/** Most pairs of a large union are told apart by one of these, and need no walk. */
function closedTagsOf(shape: Shape): ClosedTags {
  const tags = slotsOf(shape, "wire").filter((slot) => !slot.optional && slot.shape.kind === "literal");
  return tags.map(({ keys, shape }) => [keys[0], (shape as LiteralShape).spellings]);
}

function haveOtherTags(one: ClosedTags, other: ClosedTags): boolean {
  return one.some(([key, own]) =>
    other.some(([twin, spellings]) => key === twin && !own.some((value) => spellings.includes(value))),
  );
}

/**
 * A lone `Catch` yields before an open enum, and an outer tag before an inner one. Once that has told the two cases
 * apart, the later places owe nothing: an unknown event may have an action that a known one names.
 */
function debtsBetween(one: Shape, other: Shape): (Debt & { side: number })[] {
  const found: (Debt & { side: number; rank: number[]; parts: boolean })[] = [];
  for (const meeting of meetingsOf(one, other)) {
    for (const [side, own] of meeting.entries()) {
      const sibling = meeting[1 - side];
      const named = sibling.members.filter((member) => isCatchable(member, own));
      if (named.length === 0) continue;
      const isLone = own.members.every(({ kind }) => kind === "catch");
      const parts = isBinding(meeting) && isTagLike(own) && named.length === sibling.members.length;
      found.push({ side, path: own.path, named, parts, rank: [Number(!isLone), own.path.length, own.position] });
    }
    if (isBinding(meeting) && tagsDiffer(meeting) && found.at(-1)?.path !== meeting[found.at(-1)?.side ?? 0].path)
      return [];
  }
  found.sort((left, right) => left.rank.map((value, index) => value - right.rank[index]).find(Boolean) ?? 0);
  const last = found.findIndex(({ parts }) => parts);
  return last < 0 ? found : found.slice(0, last + 1);
}

/** Whether a `Catch` at the place could take the member, on the wire or in the program, and no literal there names it. */
function isCatchable(member: Shape, { members }: View): member is Named {
  const catches = members.filter((one) => one.kind === "catch");
  if (member.kind === "template") return catches.some(({ type }) => type === "string");
  if (member.kind !== "literal" || catches.length === 0) return false;
  const isNamed = (value: Literal): boolean =>
    members.some((one) => one.kind === "literal" && one.spellings.includes(value));
  return [member.value, ...member.spellings].some(
    (value) => catches.some(({ type }) => primitiveHolds(type, value)) && !isNamed(value),
  );
}

function withDebt(shape: Shape, { path: [keys, ...path], named, name }: Debt, unions: Draft<UnionShape>[]): Shape {
  if (!keys) return shape.kind === "catch" ? except(shape, named, name) : shape;
  const paid = (part: Shape): Shape => {
    // Only a named catch-all keeps what it caught where that cannot pass for a known member's name in the program.
    const isSetApart = shape.kind === "record" && shape.caught && part === shape.fields[0].shape;
    const debt = { path, name, named: isSetApart || path.length > 0 ? named : named.map(withOwnName) };
    return rewriteMembers(part, (member) => withDebt(member, debt, unions), unions);
  };
  const slots = shape.kind === "unboxed" ? [] : slotsOf(shape, "wire");
  const parts = slots.map((slot) => (slot.keys.some((key) => keys.includes(key)) ? paid(slot.shape) : slot.shape));
  if (parts.every((part, index) => part === slots[index].shape)) return shape;
  if (shape.kind === "tuple") return { ...shape, elements: parts };
  return shape.kind === "record"
    ? { ...shape, fields: shape.fields.map((field, index) => ({ ...field, shape: parts[index] })) }
    : shape;
}

function withOwnName(named: Named): Named {
  if (named.kind !== "literal" || named.spellings.includes(named.value)) return named;
  return { ...named, spellings: [...named.spellings, named.value] };
}

/** An open end such as `string & {}` that has something to leave alone is a `Catch`. */
function except(shape: Shape, named: readonly Named[], name?: string): Shape {
  if (named.length === 0 || (shape.kind !== "catch" && shape.kind !== "primitive") || !isOpenEnd(shape)) return shape;
  const before = (shape.kind === "catch" && shape.except) || [];
  const idOf = (one: Named): string =>
    JSON.stringify(one.kind === "literal" ? [one.value, one.spellings] : [one.texts, one.holes, 0]);
  const all = new Map([...before, ...named].map((one) => [idOf(one), one]));
  if (all.size === before.length) return shape;
  return { ...asCatch(shape), name: shape.name ?? name, except: [...all.values()] };
}

function asCatch(shape: (CatchShape | PrimitiveShape) & Ruled): CatchShape & Ruled {
  return shape.kind === "catch"
    ? shape
    : { kind: "catch", type: shape.type, origin: shape.origin, name: shape.name, rules: shape.rules };
}

/** Where unknown values are reported, the `string & {}` beside literals is a `Catch` like any other. */
export function catchOpenEnds(union: Draft<UnionShape>): void {
  union.members = union.members.map((member) =>
    member.kind === "primitive" && member.form === "open" && isUnknownCase(member, union)
      ? { ...asCatch(member), isAdded: true }
      : member,
  );
}
