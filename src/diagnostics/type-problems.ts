import type { Problem } from "./diagnostic";
import { didYouMean } from "./did-you-mean";

function unresolved(message: string, remedy: string): Problem {
  return { code: "unresolved-type", message, remedy };
}

function unsupported(message: string, remedy: string, needsCodec?: string): Problem {
  return { code: "unsupported-type", message, remedy, needsCodec };
}

function misplaced(message: string, remedy: string): Problem {
  return { code: "misplaced-marker", message, remedy };
}

function codecFor(name: string): string {
  return `\`{ codecs: { ${name.includes(".") ? JSON.stringify(name) : name}: … } }\``;
}

export function notImported(name: string): Problem {
  return unresolved(`\`${name}\` is not imported.`, `Add \`import type { ${name} } from "derive-converter/macro"\`.`);
}

export function undeclared(name: string, declared: readonly string[]): Problem {
  return unresolved(
    `\`${name}\` is not declared.${didYouMean(name, declared)}`,
    "Check its spelling, or import it. A global type must be declared in a file that the tsconfig includes.",
  );
}

export function notAType(name: string): Problem {
  return unresolved(
    `\`${name}\` is a value or a namespace, not a type.`,
    `For a value's type, write \`typeof ${name}\`.`,
  );
}

export function missingModule(specifier: string): Problem {
  const remedy = specifier.startsWith(".")
    ? "Check the path."
    : "Install the package or its `@types`, or check `paths` in the tsconfig.";
  return unresolved(`The module ${JSON.stringify(specifier)} was not found.`, remedy);
}

/** Returns `undefined` unless the specifier names a Svelte, Vue or Astro component. */
export function typeInComponent(specifier: string): Problem | undefined {
  const ending = /\.(svelte|vue|astro)$/.exec(specifier)?.[1];
  if (!ending) return undefined;
  return unresolved(
    `Types are not read from a \`.${ending}\` file, such as ${JSON.stringify(specifier)}.`,
    "Move the type to a `.ts` file, and import it from that file both here and in the component.",
  );
}

export function untypedModule(specifier: string): Problem {
  return unresolved(
    `The module ${JSON.stringify(specifier)} has no type declarations.`,
    "Install its `@types` package, or describe it in a `.d.ts` file.",
  );
}

export function missingExport(name: string, owner: string, exported: readonly string[]): Problem {
  const others = exported.filter((each) => each !== name);
  return unresolved(
    `${owner} does not export \`${name}\`.${didYouMean(name, others)}`,
    "Check its spelling, or export it.",
  );
}

export function unreadableFile(path: string, reason: string): Problem {
  return unresolved(
    `${path} could not be read: ${reason}`,
    reason.includes("\ufffd") ? "Save it as UTF-8." : "Correct that file.",
  );
}

export function garbledText(): Problem {
  return unresolved(
    "This string has a character that could not be decoded.",
    "Save the file as UTF-8. If U+FFFD itself is meant, write it as `\\ufffd`.",
  );
}

export function missingArgument(name: string, parameter: string): Problem {
  return unresolved(`\`${name}\` lacks a type argument for \`${parameter}\`.`, "Add the argument.");
}

export function noSuchField(key: string, owner = "The type"): Problem {
  return unresolved(`${owner} has no field for ${key}.`, "Check the key against the type's declaration.");
}

export function circular(): Problem {
  return unresolved(
    "This type is defined in terms of itself.",
    "A type may refer to itself only from inside an object, an array or a tuple.",
  );
}

export function openParameter(name: string, underOperator: boolean): Problem {
  return underOperator
    ? unresolved(
        `This type is computed from the type parameter \`${name}\`, which is not known at compile time.`,
        "Replace the computed type with a new type parameter, and pass a codec for the new parameter.",
      )
    : unresolved(
        `The type parameter \`${name}\` is not known at compile time.`,
        `Let the function take a converter for \`${name}\` as an argument, and pass that converter as a codec: ${codecFor(name)}.`,
      );
}

const LEAVE_OUT = "Leave it out with `Omit` or `Pick`";

export function notData(what: "function" | "symbol" | "field with a symbol for its key", name?: string): Problem {
  const codec = name ? `give it a codec: ${codecFor(name)}` : "name its type and give that a codec";
  return unsupported(`A ${what} has no wire form.`, `${LEAVE_OUT}, or ${codec}.`, name);
}

export function notPlainData(as: "class" | "builtin", name: string, reason?: string): Problem {
  return unsupported(
    `The ${as === "class" ? "class" : "built-in type"} \`${name}\` has no wire form${reason ? `, since it ${reason}` : ""}.`,
    `Give it a codec: ${codecFor(name)}. Or leave it out with \`Omit\` or \`Pick\`.`,
    name,
  );
}

export function fileWithoutCoerce(name: string): Problem {
  const problem = notPlainData("builtin", name);
  return { ...problem, remedy: `${problem.remedy} To read it from a form, use the option coerce: true.` };
}

export function hasMethods(name: string | undefined, methods: readonly string[]): Problem {
  const codec = name ? `Give it a codec: ${codecFor(name)}` : "Name the type and give it a codec";
  return unsupported(
    `${name ? `\`${name}\`` : "This type"} has no wire form, because it has methods: ${firstFew(methods)}.`,
    `${codec}. Or take only its data with \`Pick\` or \`Omit\`.`,
    name,
  );
}

export function unsupportedMembers(alias: string, members: readonly string[]): Problem {
  return unsupported(
    `\`${alias}\` has ${members.length} members that have no wire form: ${firstFew(members)}.`,
    `Give the whole of \`${alias}\` a codec: ${codecFor(alias)}. Or leave those members out with \`Exclude\`.`,
    alias,
  );
}

function firstFew(names: readonly string[]): string {
  const listed = names.slice(0, 3).map((each) => `\`${each}\``);
  return listed.join(", ") + (names.length > listed.length ? ` and ${names.length - listed.length} more` : "");
}

export function addsFields(core: string, name: string | undefined): Problem {
  return unsupported(
    `This type adds fields to \`${core}\`, and such an object has no wire form.`,
    name ? `Give it a codec: ${codecFor(name)}.` : "Name the type and give it a codec.",
    name,
  );
}

const ANNOTATE = "write the value as literals with `as const`, or name its type and give that type a codec.";
const NOT_WRITTEN = "is not written down, and only the type checker could infer it.";

export function needsInference(name: string): Problem {
  return unsupported(`The type of ${name} ${NOT_WRITTEN}`, `Add a type annotation, ${ANNOTATE}`);
}

/** Whether the problem comes straight from `needsInference`, so that the type checker has not been asked yet. */
export function isUnwritten({ message }: Problem): boolean {
  return message.endsWith(NOT_WRITTEN);
}

export function noTypeScript({ message }: Problem): Problem {
  return unsupported(
    `${message} TypeScript is not installed.`,
    `Install \`typescript\`. Or add a type annotation, ${ANNOTATE}`,
  );
}

export function checkerFailed({ message }: Problem, reason: string): Problem {
  return unsupported(
    `${message} TypeScript could not be run: ${reason}`,
    `Check the installed \`typescript\`. Or add a type annotation, ${ANNOTATE}`,
  );
}

export function checkerError(error: string): Problem {
  return unsupported(
    `This type has to be inferred, but TypeScript reports an error for the value: ${error}`,
    "Correct that error, or annotate the value.",
  );
}

export function erasedCatch(): Problem {
  return unsupported(
    "This type has to be inferred, but TypeScript's inference loses the first argument of its named `Catch`.",
    "Give the union a name with `type`, or annotate the value.",
  );
}

export function computedEnumMember(name: string): Problem {
  return unsupported(
    `The value of the enum member \`${name}\` is not known at compile time.`,
    "Give it a constant value.",
  );
}

export function unsupportedIntersection(what: string): Problem {
  return unsupported(
    `An intersection of ${what} cannot be converted.`,
    "Write it as one type, or name it and give it a codec.",
  );
}

export function unsupportedSyntax(): Problem {
  return unsupported("This kind of type cannot be converted.", "Write it another way, or name it and give it a codec.");
}

export function notText(): Problem {
  return unsupported(
    "This type cannot be used inside a template literal type.",
    "Use strings, numbers, bigints or literals.",
  );
}

export function notSpreadable(): Problem {
  return unsupported("This type cannot be spread into a tuple.", "Spread an array or a tuple.");
}

export function notAKey(): Problem {
  return unsupported("This type cannot be the key of an object.", "Use strings or numbers, or a `Map`.");
}

export function codecOnKey(name: string): Problem {
  return unsupported(
    `The codec \`${name}\` cannot convert the keys of an object.`,
    `Use a \`Map<${name}, …>\`, give the keys a type that has no codec, or name the object's type and give that a codec.`,
  );
}

export function misplacedKey(name: string): Problem {
  return misplaced(
    `\`Key<…, ${JSON.stringify(name)}>\` names the wire key of a field, but this is not the type of a field.`,
    "Put `Key` around the whole type of the field, or remove it.",
  );
}

export function conflictingKeys(first: string, second: string): Problem {
  return misplaced(
    `One field is given two wire keys, ${JSON.stringify(first)} and ${JSON.stringify(second)}.`,
    "Keep one `Key`, around the whole type of the field.",
  );
}

const MARKER_ARGUMENTS = {
  As: ["a literal, and then its wire value as a literal or a tuple of literals", 'As<"Kiwi", "miniCoconut">'],
  Key: ["a type and one string literal", 'Key<string, "user_id">'],
  Tag: ["one string literal and a union", 'Tag<"kind", A | B>'],
  ExternalTag: ["one string literal and a union", 'ExternalTag<"kind", A | B>'],
  Open: [
    "a type, optionally followed by the names of tag fields, each as one string literal",
    'Open<Frame, "op", "t">',
  ],
  Catch: ["`string`, `number` or `Int` as its first argument", "Catch<string>"],
} as const;

export function badMarkerArgument(marker: keyof typeof MARKER_ARGUMENTS): Problem {
  const [takes, example] = MARKER_ARGUMENTS[marker];
  const hint = marker === "As" ? ` To rename a field, use \`${MARKER_ARGUMENTS.Key[1]}\`.` : "";
  return misplaced(`\`${marker}\` takes ${takes}.`, `Write it like \`${example}\`.${hint}`);
}

const SHRINK =
  "Use `Pick` or `Omit` to keep only the fields that you need, or give a codec to a large type inside this one.";
const END_RECURSION = "Let the recursion end sooner, or give the type a codec.";

const EXCESSES = {
  unionMembers: ["This union has more than # members.", "Use a wider type, such as `string` or `${number}`."],
  tupleElements: ["This tuple has more than # elements.", "Use an array."],
  literalLength: ["This string type is longer than # characters.", END_RECURSION],
  nesting: ["This type expands more than # levels deep.", END_RECURSION],
  tailCalls: ["This conditional type repeats more than # times.", END_RECURSION],
  growth: [
    "This type refers to itself with new type arguments at each level, more than # levels deep.",
    "Let it refer to itself with the same type arguments, or give it a codec.",
  ],
  shapes: ["This type contains more than # different objects and arrays.", SHRINK],
  steps: ["This type takes more than # steps to work out.", SHRINK],
} as const;

export function tooLarge(excess: keyof typeof EXCESSES, limit: number): Problem {
  const [message, remedy] = EXCESSES[excess];
  return { code: "too-large", message: message.replace("#", limit.toLocaleString("en-US")), remedy };
}

export function outOfStack(): Problem {
  return { code: "too-large", message: "This type is nested too deeply to work out.", remedy: SHRINK };
}

const PARTS = { union: "members", record: "fields", tuple: "elements" };

/** `largest` describes the largest union, record or tuple in the type, which is where the error points. */
export function tooMuchWork(largest?: { kind: keyof typeof PARTS; count: number }): Problem {
  const message = "This type takes too much work to derive.";
  if (!largest) return { code: "too-large", message, remedy: SHRINK };
  const { kind, count } = largest;
  return {
    code: "too-large",
    message: `${message} Its largest part is this ${kind}, which has ${count.toLocaleString("en-US")} ${PARTS[kind]}.`,
    remedy:
      kind === "union"
        ? "Give the union's members a tag, keep only some of them with `Extract`, or give the union a codec."
        : SHRINK,
  };
}
