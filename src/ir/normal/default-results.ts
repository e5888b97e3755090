// What comes of holding a default to its type: the value that it stands for, or what is wrong with it and where.
import type { BuiltInName } from "../built-ins";
import type { Rule } from "../rules";
import type { Data, Literal } from "../shape";
import type { Shape } from "./shape";

/** A default as the program gets it, with the fields that it left out, and with its sets, maps and built-ins. */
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
  /** What `toJs` writes for it. That is absent where a codec decides it. */
  readonly wire?: unknown;
}

export type Flaw =
  | { readonly kind: "type"; readonly expected: readonly Shape[]; readonly found: Data }
  /** `found` is what the wire has for the value or the key that the program has as `meant`. */
  | { readonly kind: "spelling"; readonly found: Literal; readonly meant: Data; readonly isKey?: boolean }
  | { readonly kind: "missing" | "undeclared"; readonly name: string }
  | { readonly kind: "rule"; readonly rule: Rule }
  /** Filling in a field that was left out leads back to the same default. */
  | { readonly kind: "endless" }
  /** The default has to be filled in, and too little is known of the type that this codec replaces. */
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

/** The first misfit among the parts, or else the whole that is made of them. */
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

/** Of the misfits of a union's members, which come in the order of its tree, the one that says most. */
export function mostTelling(misfits: readonly Misfit[]): Misfit {
  const isOfOtherKind = ({ flaw, path }: Misfit): boolean => flaw.kind === "type" && path.length === 0;
  const first =
    misfits.find(({ flaw }) => flaw.kind === "rule") ?? misfits.find((one) => !isOfOtherKind(one)) ?? misfits[0];
  if (first.flaw.kind !== "type") return first;
  const flaws = misfits.flatMap(({ flaw, path }) => (String(path) === String(first.path) ? [flaw] : []));
  const expected = flaws.flatMap((flaw) => (flaw.kind === "type" ? flaw.expected : []));
  return { ...first, flaw: flaws.find(({ kind }) => kind === "spelling") ?? { ...first.flaw, expected } };
}

/** As `JSON.stringify` would see the value. Nothing where it holds a `bigint`. */
export function plainOf(value: Data): unknown {
  if (typeof value !== "object" || value === null) return value;
  if ("bigint" in value) return undefined;
  const parts = "items" in value ? value.items.map(plainOf) : value.entries.map(([, item]) => plainOf(item));
  if (parts.includes(undefined)) return undefined;
  return "items" in value ? parts : Object.fromEntries(value.entries.map(([name], index) => [name, parts[index]]));
}
