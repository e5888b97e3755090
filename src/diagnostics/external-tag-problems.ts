// The wording of the mistakes in an `ExternalTag`.
import type { Problem } from "./diagnostic";

const quote = JSON.stringify;

function badTag(message: string, remedy: string): Problem {
  return { code: "bad-tag", message, remedy };
}

export function notACase(tag: string): Problem {
  return badTag(
    `Under ExternalTag<${quote(tag)}, …>, every case must be an object type with a required field ${quote(tag)} that is a literal or a Catch.`,
    "Give this case such a field, or move the case out of the ExternalTag.",
  );
}

export function tagIsNoString(): Problem {
  return badTag(
    "The tag of an ExternalTag is a key on the wire, so it must be a string there.",
    'Use a string literal, or give the literal a string as its wire value, as in As<true, "Ok">. For a catch-all, use Catch<string>.',
  );
}

export function fieldInCatchAll(name: string): Problem {
  return badTag(
    `The catch-all of an ExternalTag keeps its whole payload under "value", so it cannot have ${name}.`,
    'Describe the payload in "value". Declare a field that all cases have in common outside the union, as in { id: Int } & ExternalTag<…>.',
  );
}

export function commonFieldInCase(name: string): Problem {
  return badTag(
    `The field ${quote(name)} is declared both in a case of an ExternalTag and as a common field. The wire has two values for it, but the object in your program can hold only one.`,
    `Give one of them another name in the program, and keep its key on the wire with Key<…, ${quote(name)}>.`,
  );
}

export function commonIndex(): Problem {
  return badTag(
    "An index signature is intersected with an ExternalTag, so any key of the input could be either the tag or a key of the index signature.",
    "Remove the index signature, and declare the common fields by name. By default, undeclared keys beside the tag are kept anyway.",
  );
}

export function twoExternalTags(): Problem {
  return badTag(
    "This case belongs to two ExternalTags, but only one key of an object can be its tag.",
    "Put one of the two unions in a field of its own.",
  );
}

export function valueIsTaken(): Problem {
  return badTag(
    'The catch-all of an ExternalTag keeps its payload under "value", but the tag field or a common field already has that name.',
    'Give that field another name in the program. A common field keeps its key on the wire with Key<…, "value">.',
  );
}

export function commonKeyIsTag(name: string, key: string): Problem {
  return {
    code: "duplicate-wire-key",
    message: `The common field ${quote(name)} has the key ${quote(key)} on the wire, but that key is also the tag of a case.`,
    remedy: "Give the field another key with Key<…>, or give the tag another wire value with As<…>.",
  };
}

export function defaultOnExternalTag(): Problem {
  return {
    code: "bad-default",
    message:
      "The tag of an ExternalTag cannot have a default, since the tag is the key that holds the payload on the wire.",
    remedy: "Remove it, or put `Default` on the field that holds the union.",
  };
}
