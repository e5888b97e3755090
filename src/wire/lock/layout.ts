// Validates the forms in a lock file. Anything unexpected is refused, because a wrong verdict is worse than an error.
import { HOLE_TESTS } from "../../ir/patterns";
import { FORMATS, KEYWORDS, type Keyword } from "../../ir/rules";
import type { Form } from "../form";

type Test = (value: unknown) => boolean;
type Bag = Record<string, unknown>;

export const isObject = (value: unknown): value is Bag =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const isText: Test = (value) => typeof value === "string";
const isCount: Test = (value) => Number.isInteger(value) && (value as number) >= 0;
const isLiteral: Test = (value) => value === null || /^(?:string|number|boolean)$/.test(typeof value);
const oneOf =
  (...values: unknown[]): Test =>
  (value) =>
    values.includes(value);
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);
const isTrue = oneOf(true);

function having(required: Record<string, Test>, optional: Record<string, Test> = {}): Test {
  const tests = new Map(Object.entries({ ...required, ...optional }));
  return (value) =>
    isObject(value) &&
    Object.keys(required).every((key) => Object.hasOwn(value, key)) &&
    Object.entries(value).every(([key, part]) => tests.get(key)?.(part));
}

function isPattern(value: unknown): boolean {
  try {
    return typeof value === "string" && !!new RegExp(value, "u");
  } catch {
    return false;
  }
}

const RULE_VALUES: Record<(typeof KEYWORDS)[Keyword]["takes"], Test> = {
  bound: (value) => Number.isFinite(value) || (typeof value === "string" && /^-?\d+$/.test(value)),
  positive: (value) => Number.isFinite(value) && (value as number) > 0,
  count: isCount,
  format: oneOf(...FORMATS),
  pattern: isPattern,
  boolean: isTrue,
};

const areRules = listOf(
  (rule) =>
    having({ keyword: oneOf(...Object.keys(KEYWORDS)), value: isLiteral }, { isByValue: isTrue })(rule) &&
    RULE_VALUES[KEYWORDS[(rule as Bag).keyword as Keyword].takes]((rule as Bag).value),
);

const isTemplate: Test = (value) =>
  having({ texts: listOf(isText), holes: listOf(oneOf("string", ...Object.keys(HOLE_TESTS))) })(value) &&
  (value as Record<string, unknown[]>).texts.length === (value as Record<string, unknown[]>).holes.length + 1;

/** Checks a nested form only shallowly. `restored` validates each nested form when it reaches it. */
const isPart: Test = (value) => isText(value) || isObject(value);
const form = (required: Record<string, Test> = {}, optional: Record<string, Test> = {}): Test =>
  having({ kind: isText, ...required }, { name: isText, rules: areRules, isReadOnly: isTrue, ...optional });

const isException: Test = (value) =>
  isStoredForm(value) && ["literal", "string", "number", "int"].includes(value.kind as string);
const isPrimitive = form(
  {},
  { templates: listOf(isTemplate), isCatchAll: isTrue, losesPayload: isTrue, except: listOf(isException) },
);
const isSiblingKeys = having({
  keys: listOf(isText),
  tags: listOf(having({ key: isText, values: listOf(isLiteral), isOptional: oneOf(true, false) })),
});
const WITH_DEFAULT = { default: () => true, defaultInType: isText };
const isField = having(
  { key: isText, form: isPart },
  {
    also: listOf(isText),
    means: isText,
    presence: oneOf("optional", "default"),
    readsNull: isTrue,
    isEntry: isTrue,
    neededBeside: listOf(isSiblingKeys),
    ...WITH_DEFAULT,
  },
);
const isRecord = form(
  { fields: listOf(isField) },
  {
    indexes: listOf(having({ key: isPart, value: isPart }, { keyRules: areRules })),
    isClosed: isTrue,
    foreign: listOf(isText),
    tags: isPart,
    hasOneEntry: isTrue,
  },
);
const isList = form(
  {},
  {
    elements: listOf(isPart),
    required: isCount,
    rest: isPart,
    trailing: listOf(isPart),
    distinct: oneOf("items", "keys"),
  },
);

const LAYOUTS: Record<Form["kind"], Test> = {
  literal: form({ value: isLiteral }, { also: listOf(isLiteral), means: isLiteral, ...WITH_DEFAULT }),
  string: isPrimitive,
  number: isPrimitive,
  int: isPrimitive,
  bigint: form({}, { only: listOf(isText), bare: oneOf("read", "written") }),
  date: form(),
  url: form(),
  bytes: form(),
  absent: form(),
  instance: form({ of: oneOf("File", "Blob") }),
  unknown: form(),
  nonNull: form(),
  object: form(),
  codec: form({ codec: isText }),
  union: form({ members: listOf(isPart) }, { label: isLiteral }),
  record: (value) => isRecord(value) && (!(value as Bag).tags || ((value as Bag).fields as unknown[]).length > 0),
  list: (value) =>
    isList(value) && Number((value as Bag).required ?? 0) <= (((value as Bag).elements as unknown[])?.length ?? 0),
};

/** Whether the value is a valid form. Its parts are not validated, and are still names or plain JSON. */
export function isStoredForm(value: unknown): value is Form {
  return (
    isObject(value) &&
    Object.hasOwn(LAYOUTS, value.kind as string) &&
    LAYOUTS[value.kind as keyof typeof LAYOUTS](value)
  );
}

export const isConverter = having(
  { type: isPart },
  { version: oneOf(1), file: isText, maxDepth: (value) => isCount(value) && value !== 0, types: isObject },
);
