// The result of checking a default against its type: the value that it produces, or what is wrong with it and where.
import type { BuiltInName } from "../built-ins";
import type { Rule } from "../rules";
import type { Data, Literal } from "../shape";
import type { Shape } from "./shape";

/** A default as the program receives it: omitted fields are filled in, and sets, maps and built-ins are marked. */
export type DefaultValue =
  | Data
  | { readonly items: readonly DefaultValue[] }
  | { readonly set: readonly DefaultValue[] }
  | { readonly entries: readonly (readonly [string, DefaultValue])[] }
  | { readonly map: readonly (readonly [DefaultValue, DefaultValue])[] }
  | { readonly builtIn: BuiltInName; readonly text: string };

export interface Fit {
  readonly fits: true;
  readonly value: DefaultValue;
  /** What `toJs` writes for the value. This is absent if a codec decides it. */
  readonly wire?: unknown;
}

export type Flaw =
  | { readonly kind: "type"; readonly expected: readonly Shape[]; readonly found: Data }
  /** The default uses the wire spelling `found` for a value or key that the program spells as `meant`. */
  | { readonly kind: "spelling"; readonly found: Literal; readonly meant: Data; readonly isKey?: boolean }
  | { readonly kind: "missing" | "undeclared"; readonly name: string }
  | { readonly kind: "rule"; readonly rule: Rule }
  /** Filling in a field that was left out leads back to the same default. */
  | { readonly kind: "endless" }
  /** The default needs filling in, but too little is known about the type that this codec replaces. */
  | { readonly kind: "codec"; readonly codec: string };

export interface Misfit {
  readonly fits: false;
  readonly flaw: Flaw;
  /** Where the flaw is in the default. */
  readonly path: readonly (string | number)[];
}

export type DefaultResult = Fit | Misfit;

export function misfit(flaw: Flaw): Misfit {
  return { fits: false, flaw, path: [] };
}

export function under(key: string | number, result: DefaultResult): DefaultResult {
  return result.fits ? result : { ...result, path: [key, ...result.path] };
}

/** Combines the results for the parts of a value into one result. If a part does not fit, returns the first misfit. */
export function together(
  parts: readonly DefaultResult[],
  value: (values: DefaultValue[]) => DefaultValue,
  wire: (wires: unknown[]) => unknown,
): DefaultResult {
  const fits = parts.filter((part) => part.fits);
  if (fits.length < parts.length) return parts.find((part) => !part.fits)!;
  const wires = fits.map((fit) => fit.wire);
  return {
    fits: true,
    value: value(fits.map((fit) => fit.value)),
    wire: wires.includes(undefined) ? undefined : wire(wires),
  };
}

/**
 * Picks the most informative misfit among those of a union's members. `misfits` is in the order of the union's tree.
 */
export function mostInformative(misfits: readonly Misfit[]): Misfit {
  const isOfOtherKind = ({ flaw, path }: Misfit): boolean => flaw.kind === "type" && path.length === 0;
  const first =
    misfits.find(({ flaw }) => flaw.kind === "rule") ?? misfits.find((one) => !isOfOtherKind(one)) ?? misfits[0];
  if (first.flaw.kind !== "type") return first;
  const flaws = misfits.flatMap(({ flaw, path }) => (String(path) === String(first.path) ? [flaw] : []));
  const expected = flaws.flatMap((flaw) => (flaw.kind === "type" ? flaw.expected : []));
  return { ...first, flaw: flaws.find(({ kind }) => kind === "spelling") ?? { ...first.flaw, expected } };
}

/**
 * Converts data to the plain value that `JSON.stringify` would be given. Returns `undefined` if it holds a `bigint`.
 */
export function plainOf(value: Data): unknown {
  if (typeof value !== "object" || value === null) return value;
  if ("bigint" in value) return undefined;
  const parts = "items" in value ? value.items.map(plainOf) : value.entries.map(([, item]) => plainOf(item));
  if (parts.includes(undefined)) return undefined;
  return "items" in value ? parts : Object.fromEntries(value.entries.map(([name], index) => [name, parts[index]]));
}
