import { isAssignable } from "./assignable";
import { casesOf, isNullish, list, literal, never } from "./create";
import { idOf } from "./identity";
import { intersection } from "./intersection";
import { coversKey, indexFor, keyOf, readProperty } from "./keys";
import { spend } from "./limits";
import { isVariable, readElement, sections } from "./lists";
import { argumentsAs, domainOf, propertyNamed, structureOf } from "./members";
import { fromPattern, isNumberPattern, patternOf, split } from "./patterns";
import { settle } from "./settle";
import type { Case, Element, GenericType, ListType, ObjectType, TemplateType, Type } from "./type";
import { filterCases, union, withoutKey } from "./union";

/** How far into two object types an `infer` is looked for. */
const DEEPEST_SEARCH = 12;

/** Infers each `infer` variable of `pattern` from `source`. A variable with no candidate gets `undefined`. */
export function infer(source: Type, pattern: Type, variables: readonly GenericType[]): (Type | undefined)[] {
  const inference = new Inference(variables);
  inference.match(source, pattern);
  return variables.map((variable) => inference.result(variable));
}

class Inference {
  private readonly candidates = new Map<string, { results: Type[]; parameters: Type[] }>();
  private readonly seen = new Set<string>();
  private inParameter = false;
  private depth = 0;

  constructor(variables: readonly GenericType[]) {
    for (const { id } of variables) this.candidates.set(id, { results: [], parameters: [] });
  }

  result({ id, origin }: GenericType): Type | undefined {
    const { results = [], parameters = [] } = this.candidates.get(id) ?? {};
    if (results.length > 0) return union(results, origin);
    return parameters.length > 0 ? intersection(parameters, origin) : undefined;
  }

  match(from: Type, written: Type): void {
    spend(1, from.origin);
    const pattern = settle(written);
    if (pattern.kind === "generic") return this.matchVariable(from, pattern);
    const source = settle(from);
    if (pattern.kind === "union") return this.matchUnion(source, pattern.members);
    if (source.kind === "union") return source.members.forEach((each) => this.match(each, pattern));
    if (pattern.kind === "template") return this.matchTemplate(source, pattern);
    if (pattern.brand) this.match(source, pattern.brand);
    if (pattern.kind !== "list" && pattern.kind !== "object") return;

    const pair = `${idOf(source)} ${pattern.id} ${this.inParameter}`;
    if (source.id === pattern.id || this.seen.has(pair) || this.depth > DEEPEST_SEARCH) return;
    this.seen.add(pair);
    this.depth++;
    if (pattern.kind === "object") this.matchObject(source, pattern);
    else if (source.kind === "list") this.matchList(source, pattern);
    this.depth--;
  }

  private matchVariable(source: Type, { id, operation }: GenericType): void {
    this.candidates.get(id)?.[this.inParameter ? "parameters" : "results"].push(source);
    // Assume that a mapped or conditional type over the variable leaves it much as it is. The caller checks that the
    // result fits.
    if (!operation || !["&", "mapped", "extends"].includes(operation.operator)) return;
    // In `infer Base & Brand`, `Brand` matches the source's brand, so `Base` is inferred without it.
    const isPlain = source.kind !== "union" && operation.operands.some(({ id }) => id === source.brand?.id);
    for (const operand of operation.operands) {
      this.match(isPlain && operand.kind === "generic" ? { ...source, brand: undefined } : source, operand);
    }
  }

  private matchUnion(source: Type, patterns: readonly Case[]): void {
    const fixed = new Set(patterns.map(({ id }) => (id === "absent" ? "undefined" : id)));
    const rest = filterCases(source, ({ id }) => !fixed.has(id === "absent" ? "undefined" : id));
    const structured = patterns.filter(({ kind }) => kind !== "generic");
    const taken = new Set<Case>();
    for (const each of casesOf(rest)) {
      const before = this.count();
      for (const pattern of structured) this.match(each, pattern);
      if (this.count() > before) taken.add(each);
    }
    const left = filterCases(rest, (each) => !taken.has(each));
    if (casesOf(left).length === 0 && taken.size > 0) return;
    for (const pattern of patterns) {
      if (pattern.kind === "generic") this.match(casesOf(left).length > 0 ? left : source, pattern);
    }
  }

  private count(): number {
    return [...this.candidates.values()].reduce((sum, each) => sum + each.results.length + each.parameters.length, 0);
  }

  private matchTemplate(source: Case, pattern: TemplateType): void {
    const text = patternOf(source);
    const pieces = text && split(text, pattern);
    pattern.holes.forEach((hole, index) => {
      if (typeof hole === "string") return;
      this.match(pieces ? parsed(fromPattern(pieces[index], source.origin), hole) : never(source.origin), hole);
    });
  }

  private matchList(source: ListType, pattern: ListType): void {
    const given = source.elements();
    const { head, middle, tail } = sections(pattern.elements());
    const own = sections(given);
    const start = Math.min(head.length, own.head.length);
    const end = given.length - Math.min(tail.length, own.middle.length > 0 ? own.tail.length : given.length - start);
    const between = given.slice(start, end);

    given.slice(0, start).forEach((each, index) => this.matchElement(each, head[index]));
    given.slice(end).forEach((each, index, { length }) => this.matchElement(each, tail[tail.length - length + index]));
    if (between.length === 1 && isVariable(between[0])) {
      for (const slot of head.slice(start)) this.match(between[0].type, slot.type);
    }
    for (const slot of middle) {
      if (slot.arity === "spread") this.match(list(between, false, source.origin), slot.type);
      else this.match(union(between.map(readElement), source.origin), slot.type);
    }
  }

  private matchElement(element: Element, slot: Element): void {
    this.match(slot.arity === "optional" ? element.type : readElement(element), slot.type);
  }

  private matchObject(source: Case, pattern: ObjectType): void {
    if (isNullish(source)) return;
    const args = argumentsAs(source, pattern);
    if (args) return pattern.instance?.args().forEach((each, index) => this.match(args[index], each));
    const [given, wanted] = [structureOf(source), pattern.members()];
    for (const [name, slot] of wanted.properties) {
      const own = propertyNamed(given, name, source.origin);
      if (own) this.match(withoutKey(slot.optional ? own.type() : readProperty(own)), slot.type());
    }
    for (const { key, type } of wanted.indexes) {
      if (key.kind === "generic") this.match(keyOf(source, source.origin), key);
      const entries = [...given.properties.values(), ...given.indexes];
      const own = key.kind === "generic" ? undefined : indexFor(given, key);
      const covered = own ? [own] : entries.filter((each) => key.kind === "generic" || coversKey(key, each.key));
      const values = covered.map((each) => withoutKey(each.type()));
      if (values.length > 0) this.match(union(values, source.origin), type());
    }
    for (const slot of wanted.signatures) {
      const own = given.signatures.findLast(({ construct }) => construct === slot.construct);
      if (!own) continue;
      this.inParameter = !this.inParameter;
      this.match(own.parameters(), slot.parameters());
      if (own.receiver && slot.receiver) this.match(own.receiver(), slot.receiver());
      this.inParameter = !this.inParameter;
      this.match(own.returns(), slot.returns());
      if (own.guards && slot.guards) this.match(own.guards(), slot.guards());
    }
  }
}

/**
 * Converts the text that an `infer` matched to fit its constraint. `${infer N extends number}` gives `1` for `"1"`.
 * Booleans, `null` and bigints are converted in the same way.
 */
function parsed(piece: Case, { constraint }: GenericType): Case {
  if (!constraint) return piece;
  const wide = casesOf(constraint()).find((each) => each.kind === "primitive" && domainOf(each) === "number");
  if (piece.kind !== "literal")
    return wide && isNumberPattern(piece) && !isAssignable(piece, constraint()) ? wide : piece;
  const text = String(piece.value);
  const allowed = constraint();
  if (isAssignable(piece, allowed)) return piece;
  const readings = [Number(text), /^-?\d+$/.test(text) ? BigInt(text) : null, true, false, null];
  const fitting = readings
    .filter((value) => String(value) === text && !Number.isNaN(value))
    .map((value) => literal(value, piece.origin))
    .find((each) => isAssignable(each, allowed));
  const isNumeric = text !== "" && Number.isFinite(Number(text));
  return fitting ?? (isNumeric && wide ? wide : piece);
}
