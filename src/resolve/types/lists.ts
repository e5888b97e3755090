import { notSpreadable } from "../../diagnostics/type-problems";
import type { Origin } from "../../ir/origin";
import { failed } from "./create";
import { Refusal } from "./interruptions";
import type { Case, Element, ListType, Type } from "./type";
import { orAbsent, union } from "./union";

export function isVariable({ arity }: Element): boolean {
  return arity === "rest" || arity === "spread";
}

/** Splits elements into `[...head, ...middle, ...tail]`. `middle` runs from the first rest or spread to the last. */
export function sections(elements: readonly Element[]): Record<"head" | "middle" | "tail", readonly Element[]> {
  const first = elements.findIndex(isVariable);
  if (first < 0) return { head: elements, middle: [], tail: [] };
  const end = elements.findLastIndex(isVariable) + 1;
  return { head: elements.slice(0, first), middle: elements.slice(first, end), tail: elements.slice(end) };
}

export function requiredCount(elements: readonly Element[]): number {
  return elements.filter(({ arity }) => arity === "required").length;
}

export function readElement({ type, arity }: Element): Type {
  return arity === "optional" ? orAbsent(type) : type;
}

/** `T[number]`. */
export function itemOf(type: ListType): Type {
  return union(type.elements().map(readElement), type.origin);
}

/** The elements that `...type` stands for. */
export function spreadOf(type: Case): readonly Element[] {
  if (type.kind === "list") return type.elements();
  if (type.kind === "any") return [{ type, arity: "rest" }];
  if (type.kind === "generic") return [{ type, arity: "spread" }];
  throw new Refusal(type.kind === "failed" ? type : failed(notSpreadable(), type.origin));
}

/**
 * Normalizes a tuple after spreading. An optional element before a required one becomes required. Two rest elements,
 * and everything between them, become one rest element.
 */
export function normalize(elements: readonly Element[], origin: Origin): readonly Element[] {
  if (elements.some(({ arity }) => arity === "spread")) return elements;
  const lastRequired = elements.findLastIndex(({ arity }) => arity === "required");
  const ordered = elements.map((each, index): Element => {
    return each.arity === "optional" && index < lastRequired ? { type: readElement(each), arity: "required" } : each;
  });
  const first = ordered.findIndex(isVariable);
  const end = ordered.findLastIndex(({ arity }) => arity !== "required") + 1;
  if (first < 0 || end - first === 1) return ordered;
  const rest = union(ordered.slice(first, end).map(readElement), origin);
  return [...ordered.slice(0, first), { type: rest, arity: "rest" }, ...ordered.slice(end)];
}
