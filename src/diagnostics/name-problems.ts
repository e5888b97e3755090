// The wording of the mistakes in the names of codecs and checks.
import type { Problem } from "./diagnostic";

export type Role = "codec" | "check";

const VERBS = { codec: "replace", check: "check" };

export function unknownName(role: Role, name: string): Problem {
  return {
    code: `unused-${role}`,
    message: `The ${role} \`${name}\` names no type that is in scope here.`,
    remedy: `Name a ${role} by the type or type parameter that it ${VERBS[role]}s, and import that type.`,
  };
}

export function unusedName(role: Role, name: string, label: string): Problem {
  return {
    code: `unused-${role}`,
    message: `The ${role} \`${name}\` is never used: \`${label}\` holds no \`${name}\` to ${role === "codec" ? "convert" : role}.`,
    remedy: `Remove the ${role}, or name the type that it should ${VERBS[role]}.`,
  };
}

export function repeatedName(role: Role, name: string, first: string): Problem {
  return {
    code: `unused-${role}`,
    message: `The ${role} \`${name}\` is never used: \`${first}\` names the same type.`,
    remedy: "Remove one of the two.",
  };
}

/** For a type that needs a codec, where the call has one under that name already. */
export function namesakeRemedy(name: string, declaredIn: string | undefined): string {
  const where = declaredIn ? `declared in ${declaredIn}` : "built in";
  return (
    `The codec \`${name}\` is for another type of that name, which is ${where}. ` +
    "Import this type under a name of its own, and give that name a codec."
  );
}
