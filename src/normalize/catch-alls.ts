// Makes each catch-all reject the tags of the other cases, unless another tag already tells it apart from such a case.
import { kindsOf } from "../ir/normal/extent";
import { movedCatchOf } from "../ir/normal/mapping";
import { isAddedCatch, isOpenEnd } from "../ir/normal/members";
import type { CatchShape, Named, Ruled, Shape, UnionShape } from "../ir/normal/shape";
import { candidatesOf, openedMembers, slotsOf } from "../ir/normal/sides";
import { idOfNamed } from "../ir/normal/tags";
import { isUnknownCase } from "../ir/normal/unknown-cases";
import type { PrimitiveShape } from "../ir/shape";
import { exclusionsAmong, type Exclusions } from "./exclusions";
import type { Draft } from "./draft";
import { rewriteMembers, type Change, type OnCopy } from "./rewrite";

/** Fills in `except` on each `Catch` inside the members of the unions. Copied unions are added to `unions`. */
export function fillCatchExceptions(unions: Draft<UnionShape>[]): void {
  // Find all exclusions before applying any. Applying an exclusion copies the shapes that it changes, which would
  // otherwise unroll a recursive type.
  const found = unions.map((union) =>
    exclusionsAmong([...new Set(openedMembers(union))].filter(({ kind }) => kind === "record" || kind === "tuple")),
  );
  const copies = new Copies(unions);
  for (const [index, exclusions] of found.entries())
    for (const union of copies.pendingOf(unions[index])) exclude(union, exclusions, copies);
}

/** Tracks copied shapes. If a union is copied before its exclusions are applied, the copy gets them too. */
class Copies {
  private readonly originals = new Map<Shape, Shape>();
  private readonly pending = new Map<Shape, Set<Draft<UnionShape>>>();
  /** For each set of exclusions, maps a shape to the result of applying them to it. */
  readonly results = new Map<Exclusions, Map<Shape, Shape>>();

  constructor(private readonly unions: Draft<UnionShape>[]) {
    for (const union of unions) this.pending.set(union, new Set([union]));
  }

  originalOf(shape: Shape): Shape {
    return this.originals.get(shape) ?? shape;
  }

  add<T extends Shape>(copy: T, source: Shape): T {
    this.originals.set(copy, this.originalOf(source));
    return copy;
  }

  readonly addUnion: OnCopy = (copy, source) => {
    this.unions.push(this.add(copy, source));
    const pending = this.pending.get(this.originalOf(source));
    if (pending?.has(source)) pending.add(copy);
  };

  *pendingOf(original: UnionShape): Generator<Draft<UnionShape>> {
    const pending = this.pending.get(original)!;
    for (const union of pending) {
      yield union;
      pending.delete(union);
    }
  }
}

function exclude(union: Draft<UnionShape>, exclusions: ReadonlyMap<Shape, Exclusions>, copies: Copies): void {
  const hasCodec = union.members.some((member) => member.kind === "codec" && member.replaces);
  if (exclusions.size === 0 && !hasCodec) return;
  const values = hasCodec ? candidatesOf(union, "program") : [];
  union.members = union.members.map((member) => {
    // A bare value has no tag that says which member it belongs to. So between a codec and its siblings, a catch-all
    // rejects the other's literals by their values in the program.
    const across = values.filter(
      (one) => one.member !== member && (member.kind === "codec" || one.member.kind === "codec"),
    );
    const named = across.flatMap(({ shape }) =>
      shape.kind === "literal" ? [{ ...shape, spellings: [shape.value] as const }] : [],
    );
    const change: Change = (shape) => {
      const own = exclusions.get(copies.originalOf(shape));
      if (own) return withExclusions(shape, own, union.name, copies);
      return member.kind === "unboxed" ? shape : except(shape, named);
    };
    return rewriteMembers(member, change, copies.addUnion);
  });
}

/** Applies exclusions to a record or tuple. `name` is the union's name, for messages about what was caught. */
function withExclusions(shape: Shape, { under }: Exclusions, name: string | undefined, copies: Copies): Shape {
  if (shape.kind !== "record" && shape.kind !== "tuple") return shape;
  function excluding(part: Shape, exclusions: Exclusions): Shape {
    // Only a named catch-all stores the caught tag where the program cannot mistake it for a known member's name. Any
    // other catch-all must reject those names too.
    const isSetApart = shape.kind === "record" && part === movedCatchOf(shape)?.shape;
    const results = copies.results.get(exclusions) ?? copies.results.set(exclusions, new Map()).get(exclusions)!;
    if (!isSetApart && results.has(part)) return results.get(part)!;
    const named = Array.from(exclusions.named, (one) => (isSetApart ? one : withOwnName(one)));
    const change: Change = (member) =>
      member.kind === "catch" ? except(member, named, name) : withExclusions(member, exclusions, name, copies);
    const result = rewriteMembers(part, change, copies.addUnion);
    if (!isSetApart) results.set(part, result);
    return result;
  }
  const slots = slotsOf(shape, "wire");
  const parts = slots.map((slot) =>
    [...under.values()].filter(({ keys }) => slot.keys.some((key) => keys.includes(key))).reduce(excluding, slot.shape),
  );
  if (parts.every((part, index) => part === slots[index].shape)) return shape;
  if (shape.kind === "tuple") return copies.add({ ...shape, elements: parts }, shape);
  const fields = shape.fields.map((field, index) => ({ ...field, shape: parts[index] }));
  return copies.add({ ...shape, fields }, shape);
}

export function withOwnName(named: Named): Named {
  if (named.kind !== "literal" || named.spellings.includes(named.value)) return named;
  return { ...named, spellings: [...named.spellings, named.value] };
}

/**
 * Makes a catch-all that `Open` added reject the program names of renamed literals. Such a name is usually read as its
 * literal. This covers the names that are not, because a sibling case uses them as spellings.
 */
export function withoutOwnNames(members: Shape[]): Shape[] {
  if (!members.some(isAddedCatch)) return members;
  const literals = members.filter((member) => member.kind === "literal");
  const spelled = new Set(literals.flatMap(({ spellings }) => spellings));
  const unspelled = literals.filter(({ value }) => !spelled.has(value));
  return members.map((member) => {
    const named = isAddedCatch(member)
      ? unspelled.filter(({ value }) => kindsOf(member, "wire").some((kind) => kind === typeof value))
      : [];
    return except(member, named.map(withOwnName));
  });
}

/**
 * Returns a `Catch` that also rejects `named`. An open primitive such as `string & {}` becomes a `Catch` for that. Any
 * other shape is returned unchanged.
 */
export function except(shape: Shape, named: readonly Named[], name?: string): Shape {
  if (named.length === 0 || (shape.kind !== "catch" && shape.kind !== "primitive") || !isOpenEnd(shape)) return shape;
  const before = (shape.kind === "catch" && shape.except) || [];
  const all = new Map([...before, ...named].map((one) => [idOfNamed(one), one]));
  if (all.size === before.length) return shape;
  return { ...asCatch(shape), name: shape.name ?? name, except: [...all.values()] };
}

function asCatch(shape: (CatchShape | PrimitiveShape) & Ruled): CatchShape & Ruled {
  return shape.kind === "catch"
    ? shape
    : {
        kind: "catch",
        type: shape.type,
        origin: shape.origin,
        name: shape.name,
        rules: shape.rules,
        checks: shape.checks,
        isInJson: shape.isInJson,
      };
}

/** Turns the `string & {}` in `"a" | (string & {})` into a `Catch`, for a converter that reports unknown values. */
export function catchOpenEnds(union: Draft<UnionShape>): void {
  union.members = union.members.map((member) =>
    member.kind === "primitive" && member.form === "open" && isUnknownCase(member, union)
      ? { ...asCatch(member), isAdded: true }
      : member,
  );
}

/**
 * Sets `isCatchAll` on a `string & {}` or a branded string beside literals. Such a member is still read as a primitive,
 * but its values are reported as unknown.
 */
export function markCatchAllValues(union: Draft<UnionShape>): void {
  union.members = union.members.map((member) =>
    member.kind === "primitive" && member.form !== "plain" && isUnknownCase(member, union)
      ? { ...member, isCatchAll: true }
      : member,
  );
}
