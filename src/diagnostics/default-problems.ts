// The wording of the mistakes in `Default`.
import { builtInOf, isBuiltInName } from "../ir/built-ins";
import type { Misfit } from "../ir/normal/default-results";
import type { Shape } from "../ir/normal/shape";
import { lengthsOf } from "../ir/normal/sides";
import { showRule } from "../ir/rules";
import type { Data } from "../ir/shape";
import { showPlace } from "../ir/ways";
import { eitherOf } from "../ir/words";
import { quote } from "./check-problems";
import type { Problem } from "./diagnostic";

const MOST_LISTED = 8;

function badDefault(message: string, remedy: string): Problem {
  return { code: "bad-default", message, remedy };
}

export function misplacedDefault(): Problem {
  return {
    code: "misplaced-marker",
    message: "`Default` gives the value of a field that is absent, but this is not the type of a field.",
    remedy: "Put `Default` around the whole type of the field, or remove it.",
  };
}

export function twoDefaults(): Problem {
  return badDefault("One field is given two defaults.", "Keep one `Default`, around the whole type of the field.");
}

export function defaultNotAValue(): Problem {
  return badDefault(
    "The second argument of Default must be a type with exactly one value.",
    'Write a literal, or a tuple or object type made of literals, as in Default<string[], ["a"]>.',
  );
}

export function defaultMisfit({ flaw, path }: Misfit): Problem {
  const where = showPlace(path);
  switch (flaw.kind) {
    case "type":
      return badDefault(
        `The default has ${show(flaw.found)}${where}, where its type expects ${listExpected(flaw.expected)}.`,
        "Change the default, or the type.",
      );
    case "spelling":
      return badDefault(
        `The default has ${flaw.isKey ? "the key " : ""}${quote(flaw.found)}${where}, which is the wire form of ${show(flaw.meant)}.`,
        `Write ${show(flaw.meant)}, since a default uses the names and values of your program, not those on the wire.`,
      );
    case "missing":
      return badDefault(
        `The default lacks the field ${quote(flaw.name)}${where}.`,
        "Add the field to the default, or give the field a Default of its own.",
      );
    case "undeclared":
      return badDefault(
        `The default has the key ${quote(flaw.name)}${where}, which its type does not declare.`,
        "Correct the key, or remove it.",
      );
    case "rule":
      return badDefault(
        `The default breaks the rule ${showRule(flaw.rule)}${where}.`,
        "Change the default, or the rule.",
      );
    case "endless":
      return badDefault(
        `The default leaves out the field${where}, whose own default leads back to this default, so filling it in would never end.`,
        "Give that field a value that ends the chain, such as null or [].",
      );
    case "codec":
      return badDefault(
        `The default cannot be filled in${where}, because only the codec for ${flaw.codec} knows how to build such a value.`,
        "Write the default exactly as your program should receive it. Leave no field out, and do not write a string in place of a built-in such as a Date.",
      );
  }
}

function show(value: Data): string {
  if (typeof value !== "object" || value === null) return quote(value);
  if ("bigint" in value) return `${value.bigint}n`;
  return "items" in value ? `a tuple of length ${value.items.length}` : "an object";
}

function listExpected(shapes: readonly Shape[]): string {
  const all = [...new Set(shapes.flatMap(describe))];
  const listed = all.length > MOST_LISTED ? [...all.slice(0, MOST_LISTED), `${all.length - MOST_LISTED} more`] : all;
  return eitherOf(listed) || "a value that cannot be written as a default";
}

/** Lists, in words, the defaults that fit a shape. The caller splits a union into its members first. */
function describe(shape: Shape): string[] {
  switch (shape.kind) {
    case "literal":
      return [quote(shape.value)];
    case "primitive":
      return [{ string: "a string", number: "a number", int: "an integer" }[shape.type]];
    case "template":
      return ["a string that matches its template"];
    case "nonNullish":
      return ["anything but null"];
    case "builtIn":
    case "instance":
      if (shape.type === "bigint")
        return (shape.kind === "builtIn" && shape.only?.map((one) => `${one}n`)) || ["a bigint, such as 1n"];
      return isBuiltInName(shape.type) ? [builtInOf({ type: shape.type }).expected] : [];
    case "array":
    case "set":
      return ["a tuple"];
    case "tuple": {
      const { least, most } = lengthsOf(shape);
      return [`a tuple of length ${least}${most === least ? "" : most === Infinity ? " or more" : ` to ${most}`}`];
    }
    case "object":
      return ["a tuple", "an object"];
    case "record":
    case "unboxed":
    case "map":
      return ["an object"];
    case "undefined":
    case "unknown":
    case "any":
    case "catch":
    case "codec":
    case "union":
      return [];
  }
}

export function defaultOnOptional(): Problem {
  return badDefault(
    "A field with a default always has a value after it is read, so it cannot be optional.",
    "Remove the `?`. The default already allows the input to leave the field out.",
  );
}

export function twoDefaultCases(tag: string): Problem {
  return badDefault(
    `Two cases would match an input that lacks the tag ${quote(tag)}.`,
    "Keep the Default in one case, and require the tag in the others.",
  );
}

export function defaultOnLabel(): Problem {
  return badDefault(
    "The tag of a named catch-all exists only in your program and is not read from the wire, so it cannot have a default.",
    "Put `Default` on the tag of the known case that should be chosen when the input has no tag.",
  );
}

export function defaultInBox(): Problem {
  return badDefault(
    "An Unboxed case is only its bare payload on the wire, so neither of its two fields can have a default.",
    "Put `Default` on the field that holds the case.",
  );
}
