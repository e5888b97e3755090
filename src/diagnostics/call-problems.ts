import type { Problem } from "./diagnostic";
import { didYouMean } from "./did-you-mean";

function badCall(message: string, remedy: string): Problem {
  return { code: "bad-call", message, remedy };
}

function quoted(names: readonly string[]): string {
  return names.map((name) => JSON.stringify(name)).join(", ");
}

export function notCalled(macro: string): Problem {
  return badCall(
    `${macro} is used as a value, but it exists only at compile time.`,
    `Call it where the type is known, as in ${macro}<Fruit>(), and pass the result around.`,
  );
}

export function reExported(macro: string): Problem {
  return badCall(
    `${macro} cannot be re-exported, because its calls are recognized only in a file that imports it directly.`,
    `Import it from "derive-converter/macro" in each file that calls it.`,
  );
}

export function moduleAsValue(): Problem {
  return badCall(
    `"derive-converter/macro" is used as a value, but it exists only at compile time.`,
    `Import deriveConverter or deriveDict by name, and call it.`,
  );
}

export function unknownExport(name: string, macros: readonly string[]): Problem {
  const missing = name === "default" ? "default export" : `function ${JSON.stringify(name)}`;
  return badCall(
    `"derive-converter/macro" has no ${missing}.${didYouMean(name, macros)}`,
    `Import ${macros.join(" or ")} by name. The module's other exports are types.`,
  );
}

export function noTypeArgument(macro: string): Problem {
  return badCall(`${macro} needs a type argument.`, `Name the type to derive from, as in ${macro}<Fruit>().`);
}

export function extraTypeArgument(macro: string, most: number): Problem {
  return badCall(
    `${macro} takes ${most === 1 ? "one type argument" : "two type arguments at most"}.`,
    "Remove this type argument.",
  );
}

export function extraArgument(macro: string, most: number): Problem {
  return badCall(
    `${macro} takes ${most === 0 ? "no arguments" : "one argument, the options"}.`,
    "Remove this argument.",
  );
}

export function unknownProperty(name: string, macro: string, members: readonly string[]): Problem {
  return badCall(
    `The result of ${macro} has no member ${JSON.stringify(name)}.${didYouMean(name, members)}`,
    `Use one of ${quoted(members)}.`,
  );
}

const LISTS = { options: `{ unknownKeys: "strip" }`, codecs: "{ Money: moneyCodec }", checks: "{ Stay: checkStay }" };

export type Listed = keyof typeof LISTS;

export function notAnObjectLiteral(what: Listed): Problem {
  return badCall(
    `The ${what} are not an object literal or a const that holds one, so they are not known at compile time.`,
    `Write the ${what} as an object literal, such as ${LISTS[what]}. Put it in the call, or in a const in a TypeScript source file.`,
  );
}

export function unknownSpread(what: Listed): Problem {
  return badCall(
    `The value that is spread into the ${what} is not a const that holds an object literal, so it is not known at compile time.`,
    `Spread a const that is declared in a TypeScript source file, such as const SHARED = ${LISTS[what]}.`,
  );
}

export function notAPlainProperty(what: Listed): Problem {
  return badCall(
    `A computed key, a getter or a setter among the ${what} is not known at compile time.`,
    `Write each of the ${what} as name: value.`,
  );
}

export function givenTwice(name: string): Problem {
  return badCall(`${JSON.stringify(name)} is given twice.`, "Remove one of the two.");
}

export function unknownOption(name: string, options: readonly string[]): Problem {
  return badCall(
    `There is no option ${JSON.stringify(name)}.${didYouMean(name, options)}`,
    `Use one of ${quoted(options)}.`,
  );
}

export function optionNotLiteral(option: string, example: string | number | boolean): Problem {
  return badCall(
    `The option ${option} is not a literal, so it is not known at compile time.`,
    `Write its value in the call, as in ${option}: ${JSON.stringify(example)}.`,
  );
}

export function badChoice(option: string, value: unknown, choices: readonly string[]): Problem {
  return badCall(
    `The option ${option} cannot be ${JSON.stringify(value)}.${didYouMean(String(value), choices)}`,
    `Use one of ${quoted(choices)}.`,
  );
}

export function badDepth(value: unknown): Problem {
  return badCall(`The option maxDepth cannot be ${JSON.stringify(value)}.`, "Use a whole number of 1 or more.");
}

export function notAFlag(option: string): Problem {
  return {
    code: "bad-call",
    message: `The option ${option} must be true or false.`,
    remedy: `Write ${option}: true, or leave it out.`,
  };
}

export function badSchemaKind(): Problem {
  return {
    code: "bad-call",
    message: 'The option jsonSchema must be true, false or "strict".',
    remedy: 'Write jsonSchema: true, or jsonSchema: "strict" for the strict mode of a language model.',
  };
}

export function strictNeedsNulls(): Problem {
  return {
    code: "bad-call",
    message:
      'Under jsonSchema: "strict", a model writes null for an absent field. With nulls: "reject", the converter would refuse that null.',
    remedy: 'Leave out the option nulls, or write nulls: "absent".',
  };
}

export function notACodec(): Problem {
  return badCall("This codec is not an object.", "Give it two functions, as in Money: { toJs, fromJs }.");
}

const CALLBACKS = {
  onUnknown: "onUnknown: ({ message }) => console.warn(message)",
  message: "message: ({ code }) => MESSAGES[code]",
  checks: `checks: { Even: (count) => (count % 2 === 0 ? undefined : "Must be even") }`,
};

export type Callback = keyof typeof CALLBACKS;

export function notAFunction(option: Callback): Problem {
  return badCall(
    `${option === "checks" ? "This check" : `The option ${option}`} is not a function.`,
    `Pass a function, as in ${CALLBACKS[option]}.`,
  );
}
