// The wording of the mistakes in an `ExternalTag`.
import type { Problem } from "./diagnostic";

const quote = JSON.stringify;

function badTag(message: string, remedy: string): Problem {
  return { code: "bad-tag", message, remedy };
}

export function notACase(tag: string): Problem {
  return badTag(
    `Under ExternalTag<${quote(tag)}, …>, every case is a record with a required field ${quote(tag)} that is a literal or a Catch.`,
    "Give this case such a field, or move the case out of the ExternalTag.",
  );
}

export function tagIsNoString(): Problem {
  return badTag(
    "The tag of an ExternalTag is a key on the wire, so it must be a string there.",
    'Use a string, spell the literal as one with As<true, "Ok">, or catch strings with Catch<string>.',
  );
}

export function fieldInCatchAll(name: string): Problem {
  return badTag(
    `The catch-all of an ExternalTag keeps its whole payload under "value", so it cannot have ${name}.`,
    'Describe the payload in "value". A field that stands beside every tag goes outside, as in { id: Int } & ExternalTag<…>.',
  );
}

export function commonFieldInCase(name: string): Problem {
  return badTag(
    `The field ${quote(name)} would stand both beside the tag and under it, and the program has one place for the two.`,
    `Give one of them another name in the program, and keep its key on the wire with Key<…, ${quote(name)}>.`,
  );
}

export function commonIndex(): Problem {
  return badTag(
    "An index signature is intersected with an ExternalTag, so every key beside the tag could be a tag too.",
    "Declare the common fields by name. Other keys beside the tag are kept without an index signature.",
  );
}

export function twoExternalTags(): Problem {
  return badTag(
    "This case is under two ExternalTags, and an object has only one key that is its tag.",
    "Put one of the two unions in a field of its own.",
  );
}

export function valueIsTaken(): Problem {
  return badTag(
    'The catch-all of an ExternalTag keeps its payload under "value", and the tag or a common field has that name.',
    'Give that field another name in the program. A common field keeps its key on the wire with Key<…, "value">.',
  );
}

export function commonKeyIsTag(name: string, key: string): Problem {
  return {
    code: "duplicate-wire-key",
    message: `The common field ${quote(name)} has the key ${quote(key)} on the wire, and that is the tag of a case too.`,
    remedy: "Give the field another key with Key<…>, or the tag another spelling with As<…>.",
  };
}

export function defaultOnExternalTag(): Problem {
  return {
    code: "bad-default",
    message: "The tag of an ExternalTag cannot have a default, since the payload is found under that key.",
    remedy: "Remove it, or put `Default` on the field that holds the union.",
  };
}
