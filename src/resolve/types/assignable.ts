import { asFailure, casesOf, isNever, isNullish, isUndefined } from "./create";
import { isFunction } from "./functions";
import { isIdentical } from "./identical";
import { idOf, placeId } from "./identity";
import { Refusal } from "./interruptions";
import { coversKey, indexFor, readProperty } from "./keys";
import { spend } from "./limits";
import { isVariable, readElement, requiredCount, sections } from "./lists";
import { hasMember, partnersOf } from "./member-index";
import { argumentsAs, domainOf, isEmpty, propertyNamed, wholeStructureOf } from "./members";
import { fitsPattern } from "./patterns";
import { settle } from "./settle";
import type * as T from "./type";

/** A generic type that keeps expanding is assumed to be assignable after this many repeats, much as in tsc. */
const DEEPEST_REPEAT = 8;
/** How deeply nested signatures are compared. Deeper ones say nothing more about data, and are assumed to fit. */
const DEEPEST_SIGNATURE = 2;

/** Tells whether `source` is assignable to `target`, as tsc does under `strict`. Markers are ignored. */
export function isAssignable(source: T.Type, target: T.Type): boolean {
  return new Comparison().fits(source, target);
}

class Comparison {
  /**
   * The pairs that fit, or that are assumed to fit while they are being compared. They are kept in order, so that a
   * failed comparison can remove the pairs that were added during it.
   */
  private readonly assumed: string[] = [];
  private readonly verdicts = new Map<string, boolean>();
  private readonly path: string[] = [];
  private signatures = 0;

  fits(from: T.Type, to: T.Type): boolean {
    spend(1, from.origin);
    if (to.kind === "any" || to.kind === "unknown" || isNever(from)) return true;
    const [source, target] = [settle(from), settle(to)];
    if (source.kind === "union") return source.members.every((each) => this.fits(each, target));
    if (source.kind === "any") return !isNever(target);
    if (source.kind === "failed" || source.kind === "generic") throw new Refusal(asFailure(source, true));
    if (target.kind === "union") {
      if (hasMember(target, source)) return true;
      return partnersOf(source, target).some((each) => this.fits(source, each)) || this.fitsByTag(source, target);
    }
    return this.fitsCase(source, target) && (!target.brand || this.fitsObject(source, target.brand, true));
  }

  private fitsCase(source: T.Case, target: T.Case): boolean {
    switch (target.kind) {
      case "any":
      case "unknown":
        return true;
      case "void":
        return isUndefined(source);
      case "undefined":
      case "absent":
        return source.kind === "undefined" || source.kind === "absent";
      case "nonPrimitive":
        return source.kind === "object" || source.kind === "list" || source.kind === "nonPrimitive" || !!source.brand;
      case "literal":
        return fitsLiteral(source, target);
      case "primitive":
        return domainOf(source) === domainOf(target);
      case "catch":
        return source.kind === "catch" && domainOf(source) === domainOf(target);
      case "symbol":
        return source.id === target.id;
      case "template":
        return source.id === target.id || fitsPattern(source, target);
      case "list":
        return source.kind === "list" && this.once(source, target, () => this.fitsList(source, target));
      case "object":
        return this.fitsObject(source, target, false);
      case "generic":
      case "failed":
        throw new Refusal(asFailure(target, true));
    }
  }

  /** `{ tag: "a" | "b" }` fits `{ tag: "a" } | { tag: "b" }`, though it fits neither member. */
  private fitsByTag(source: T.Case, target: T.UnionType): boolean {
    if (source.kind !== "object" || target.members.filter(({ kind }) => kind === "object").length < 2) return false;
    const members = source.members();
    const isTag = (name: string): boolean =>
      target.members.filter((each) => each.kind === "object" && each.members().properties.has(name)).length > 1;
    for (const [name, property] of members.properties) {
      const tags = isTag(name) ? casesOf(property.type()) : [];
      if (tags.length < 2 || tags.length > 25 || tags.some(({ kind }) => kind !== "literal")) continue;
      return tags.every((tag) => {
        const properties = new Map(members.properties).set(name, { ...property, type: () => tag });
        const id = `${source.id}.${name}=${tag.id}`;
        return this.fits({ ...source, id, instance: undefined, members: () => ({ ...members, properties }) }, target);
      });
    }
    return false;
  }

  private once(source: T.Case, target: T.Case, compare: () => boolean): boolean {
    if (source.id === target.id) return true;
    const pair = `${idOf(source)} ${target.id}`;
    const known = this.verdicts.get(pair);
    if (known !== undefined) return known;
    const places = placeId(source.origin) + placeId(target.origin);
    if (this.path.filter((each) => each === places).length >= DEEPEST_REPEAT) return true;

    const before = this.assumed.length;
    this.assumed.push(pair);
    this.verdicts.set(pair, true);
    this.path.push(places);
    const verdict = compare();
    this.path.pop();
    if (!verdict) for (const each of this.assumed.splice(before)) this.verdicts.delete(each);
    this.verdicts.set(pair, verdict);
    return verdict;
  }

  private fitsList(source: T.ListType, target: T.ListType): boolean {
    if (source.readonly && !target.readonly) return false;
    const [given, wanted] = [source.elements(), target.elements()];
    const { head, middle, tail } = sections(wanted);
    if (requiredCount(given) < requiredCount(wanted)) return false;
    if (middle.length === 0 && (given.some(isVariable) || given.length > wanted.length)) return false;
    return given.every((element, index) => {
      const fromEnd = given.length - index;
      const slot = head[index] ?? (fromEnd <= tail.length ? tail[tail.length - fromEnd] : middle[0]);
      if (slot.arity === "required" && element.arity !== "required") return false;
      const slots = isVariable(element) && index < head.length ? wanted.slice(index) : [slot];
      return slots.every((each) => this.fits(readElement(element), readElement(each)));
    });
  }

  private fitsObject(source: T.Case, target: T.ObjectType, isBrand: boolean): boolean {
    if (isNullish(source) || source.kind === "unknown") return false;
    return this.once(source, target, () => {
      if (target.declared?.as === "builtin" && target.declared.name === "Function") {
        return wholeStructureOf(source).signatures.length > 0 || isFunction(source);
      }
      if (this.fitsByArguments(source, target)) return true;
      const wanted = wholeStructureOf(target);
      if (isEmpty(wanted)) return true;
      const given = wholeStructureOf(source);
      return (
        (isBrand || !missesWeakType(given, wanted)) &&
        (wanted.base?.kind !== "list" || this.fits(source, wanted.base)) &&
        this.fitsProperties(given, wanted) &&
        wanted.indexes.every((index) => this.fitsIndex(source, given, index)) &&
        wanted.signatures.every((each) => given.signatures.some((own) => this.fitsSignature(own, each)))
      );
    });
  }

  /**
   * Compares two instances of one declaration by their type arguments, which tsc also tries first. That avoids
   * comparing the methods of a class, which may never end. It also lets `Record<string, V>` fit `Record<"a", V>`.
   */
  private fitsByArguments(source: T.Case, target: T.ObjectType): boolean {
    const [given, wanted = []] = [argumentsAs(source, target), target.instance?.args()];
    if (!given) return false;
    if (target.instance?.of === "Record") return this.fits(wanted[0], given[0]) && this.fits(given[1], wanted[1]);
    if (target.declared?.as === "class") return wanted.every((each, index) => this.fits(given[index], each));
    return !!target.declared && wanted.every((each, index) => each.kind === "any" || each.id === given[index].id);
  }

  private fitsProperties(given: T.Members, wanted: T.Members): boolean {
    const pairs: { own: T.Property | undefined; slot: T.Property }[] = [];
    // Check first that the required fields are present. That decides most comparisons without evaluating any field.
    for (const [name, slot] of wanted.properties) {
      const own = propertyNamed(given, name, slot.origin);
      if (!slot.optional && (!own || own.optional)) return false;
      pairs.push({ own, slot });
    }
    return pairs.every(({ own, slot }) => !own || own === slot || this.fits(own.type(), readProperty(slot)));
  }

  private fitsIndex(source: T.Case, given: T.Members, index: T.IndexSignature): boolean {
    const isObject = source.kind === "object" || source.kind === "list" || source.kind === "nonPrimitive";
    if (isObject && index.key.id === "string" && index.type().kind === "any") return true;
    const own = indexFor(given, index.key);
    if (own) return this.fits(own.type(), index.type());
    if (source.kind !== "object" || given.signatures.length > 0) return false;
    // An interface or a class can be extended later, so it may have more fields than those that are listed.
    if ((source.parts ?? [source]).some(({ declared }) => declared)) return false;
    const entries = [...given.properties.values(), ...given.indexes].filter(({ key }) => coversKey(index.key, key));
    return entries.every((entry) => this.fits(entry.type(), index.type()));
  }

  private fitsSignature(source: T.Signature, target: T.Signature): boolean {
    if (source.construct !== target.construct) return false;
    if (source.probe && target.probe) return isIdentical(source.probe(), target.probe());
    if (this.signatures >= DEEPEST_SIGNATURE) return true;
    this.signatures++;
    const verdict = this.fitsCall(source, target);
    this.signatures--;
    return verdict;
  }

  private fitsCall(source: T.Signature, target: T.Signature): boolean {
    if (target.guards && !(source.guards && this.fits(source.guards(), target.guards()))) return false;
    if (source.receiver && target.receiver && !this.fits(target.receiver(), source.receiver())) return false;
    const returns = target.returns();
    const ignoresResult = returns.kind === "void" || returns.kind === "any" || returns.kind === "unknown";
    return (
      this.fitsParameters(source.parameters(), target.parameters()) &&
      (ignoresResult || this.fits(source.returns(), returns))
    );
  }

  private fitsParameters(taken: T.Type, passed: T.Type): boolean {
    if (taken.kind !== "list" || passed.kind !== "list") return true;
    const [slots, args] = [taken.elements(), passed.elements()];
    if (!args.some(isVariable) && requiredCount(slots) > args.length) return false;
    const at = (elements: readonly T.Element[], index: number): T.Element | undefined =>
      elements[index] ?? elements.find(isVariable);
    return Array.from({ length: Math.max(slots.length, args.length) }).every((_, index) => {
      const [slot, arg] = [at(slots, index), at(args, index)];
      return !slot || !arg || arg.type.kind === "any" || this.fits(arg.type, readElement(slot));
    });
  }
}

function fitsLiteral(source: T.Case, target: T.LiteralType): boolean {
  const isNumericEnum = !!target.enum && typeof target.value === "number";
  if (source.kind === "primitive") return isNumericEnum && domainOf(source) === "number";
  if (source.kind !== "literal" || source.value !== target.value) return false;
  return !target.enum || source.enum === target.enum || (isNumericEnum && !source.enum);
}

/**
 * Tells whether tsc's rule for weak types rejects `given`. A type whose fields are all optional, such as `{ a?: 1 }`,
 * accepts only a type that has one of those fields, or that has no fields at all.
 */
function missesWeakType(given: T.Members, wanted: T.Members): boolean {
  if (wanted.indexes.length + wanted.signatures.length > 0) return false;
  if (given.properties.size + given.signatures.length === 0) return false;
  return [...wanted.properties].every(
    ([name, { optional }]) => optional && !given.properties.has(name) && !given.unlisted?.(name),
  );
}
