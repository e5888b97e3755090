// The wording of the mistakes in the names of codecs and checks.
import type { Problem } from "./diagnostic";

export type Role = "codec" | "check";

const VERBS = { codec: "replace", check: "check" };

export function unknownName(role: Role, name: string): Problem {
  return {
    code: `unused-${role}`,
    message: `The ${role} \`${name}\` is not named after any type that is in scope here.`,
    remedy: `Give the ${role} the name of the type or type parameter that it ${VERBS[role]}s, and import that type.`,
  };
}

export function unusedName(role: Role, name: string, label: string): Problem {
  return {
    code: `unused-${role}`,
    message: `The ${role} \`${name}\` is never used: \`${label}\` contains no \`${name}\` to ${role === "codec" ? "convert" : role}.`,
    remedy: `Remove the ${role}, or give it the name of the type that it should ${VERBS[role]}.`,
  };
}

export function repeatedName(role: Role, name: string, first: string): Problem {
  return {
    code: `unused-${role}`,
    message: `The ${role} \`${name}\` is never used: \`${first}\` names the same type.`,
    remedy: "Remove one of the two.",
  };
}

/** The remedy for a type that needs a codec, when the call has a codec for a different type of the same name. */
export function namesakeRemedy(name: string, declaredIn: string | undefined): string {
  const where = declaredIn ? `declared in ${declaredIn}` : "built in";
  return (
    `The codec \`${name}\` is for another type of that name, which is ${where}. ` +
    "Import this type under a different name with `as`, and add a codec under the new name."
  );
}
