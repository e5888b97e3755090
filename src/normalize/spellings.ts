// When a spelling has changed since an earlier release, both spellings are read, unless that would be ambiguous.
import { groupsOf } from "../ir/groups";
import type * as Written from "../ir/shape";
import type { Literal, NonEmpty } from "../ir/shape";
import { isItsOwnPayload, writtenBox, writtenMembers } from "../ir/written";

type Spelled = Written.LiteralShape | Written.Field;

interface Claim {
  readonly subject: Spelled;
  /** The subject's name in the program. Two claims with the same owner do not clash. */
  readonly owner: Literal;
  readonly current: readonly Literal[];
  readonly former?: readonly Literal[];
}

/** Works out the final spellings of each literal and field, including former spellings and a literal's own name. */
export class Spellings {
  /** Subjects whose new spelling clashes with a neighbour's, so they are written with their former spelling. */
  private readonly unchanged = new Set<Spelled>();
  /** Subjects whose former spelling was a neighbour's too. No such type ever compiled, so there is no old data. */
  private readonly withoutFormer = new Set<Spelled>();
  /** Literals whose name in the program is a neighbour's spelling, so that name is not read as the literal. */
  private readonly withoutName = new Set<Spelled>();

  constructor(shapes: readonly Written.Shape[]) {
    const hasFormer = (shape: Written.Shape): boolean =>
      shape.kind === "literal"
        ? !!shape.formerSpelling || !!shape.readsOwnName
        : shape.kind === "record" && shape.fields.some(({ formerKeys }) => formerKeys);
    if (!shapes.some(hasFormer)) return;
    for (const shape of shapes) {
      if (shape.kind === "record") this.weigh(shape.fields.map(claimOfField), true);
      if (shape.kind === "union") this.weighUnion(shape);
    }
  }

  ofLiteral(literal: Written.LiteralShape): NonEmpty<Literal> {
    const spellings = this.choose(literal, literal.spellings, claimOfLiteral(literal).former);
    const readsName = literal.readsOwnName && !this.withoutName.has(literal) && !spellings.includes(literal.value);
    return readsName ? [...spellings, literal.value] : spellings;
  }

  ofField(field: Written.Field): NonEmpty<string> {
    return this.choose(field, field.keys, field.formerKeys);
  }

  private choose<T>(subject: Spelled, current: NonEmpty<T>, former: readonly T[] | undefined): NonEmpty<T> {
    if (!former || this.withoutFormer.has(subject)) return current;
    if (this.unchanged.has(subject)) return former as NonEmpty<T>;
    return [...current, ...former.filter((one) => !current.includes(one))];
  }

  private weighUnion(union: Written.UnionShape): void {
    const members = wireMembers(union);
    this.weigh(literalClaims(members), true);
    const fields = members.flatMap((member) => (member.kind === "record" ? member.fields : []));
    this.weigh(fields.map(claimOfField), false);
    const places = [
      ...fields.map(({ keys, shape }) => [keys[0], shape] as const),
      ...members.flatMap((member) => (member.kind === "tuple" ? [...member.elements.entries()] : [])),
    ];
    for (const tags of groupsOf(places, ([key]) => key))
      this.weigh(literalClaims(tags.flatMap(([, shape]) => writtenMembers(shape))), false);
  }

  /** Records the clashes among `claims`. `isExclusive` says that no two of the claims may share a spelling. */
  private weigh(claims: readonly Claim[], isExclusive: boolean): void {
    if (!claims.some(({ former, subject }) => former || readsOwnName(subject))) return;
    const claimants = new Map<Literal, Claim[]>();
    for (const claim of claims) {
      for (const spelling of [...claim.current, ...(claim.former ?? [])])
        claimants.set(spelling, [...(claimants.get(spelling) ?? []), claim]);
    }
    for (const { subject, owner, current, former } of claims) {
      const rivals = (spellings: readonly Literal[]): Claim[] =>
        spellings.flatMap((one) => claimants.get(one) ?? []).filter((other) => other.owner !== owner);
      if (readsOwnName(subject) && rivals([owner]).length > 0) this.withoutName.add(subject);
      if (!former) continue;
      if (
        isExclusive &&
        rivals(former).some((other) => (other.former ?? other.current).some((one) => former.includes(one)))
      )
        this.withoutFormer.add(subject);
      else if (rivals(current).length > 0) this.unchanged.add(subject);
    }
  }
}

function readsOwnName(subject: Spelled): boolean {
  return "readsOwnName" in subject && !!subject.readsOwnName;
}

function claimOfField(field: Written.Field): Claim {
  return { subject: field, owner: field.name, current: field.keys, former: field.formerKeys };
}

function claimOfLiteral(literal: Written.LiteralShape): Claim {
  const { value, spellings, formerSpelling } = literal;
  return { subject: literal, owner: value, current: spellings, former: formerSpelling ? [formerSpelling] : undefined };
}

function literalClaims(members: readonly Written.Shape[]): Claim[] {
  return members.filter((member) => member.kind === "literal").map(claimOfLiteral);
}

function wireMembers(shape: Written.Shape): Written.Shape[] {
  return writtenMembers(shape).flatMap((member) => {
    if (member.kind === "namedCatch") return [member.payload];
    const box = member.kind === "unboxed" && !isItsOwnPayload(member) ? writtenBox(member) : undefined;
    return box && !writtenMembers(box.payload.shape).some((inner) => inner.kind === "unboxed" && isItsOwnPayload(inner))
      ? wireMembers(box.payload.shape)
      : [member];
  });
}
