// Keeps the values of secrets out of issues, and so out of logs.
import { show } from "./issues";
import { amendingCheck, pathTo, type Check, type Place, type Row } from "./places";

/**
 * Tells whether a key names a secret. Word boundaries are not required, because `PGPASSWORD` and `apikey` have none.
 * Each part of a flat key counts, so `token.value` is a secret too.
 */
export function isSecretName(name: string): boolean {
  return /pass[\W_]?(?:word(?!less)|phrase)|secret(?!ar[iy])|(?:token|cookie|authorization|(?:api|access|private)[\W_]?key)(?:$|[.[\]])/i.test(
    name,
  );
}

/** Like `show`, but reveals only the kind of a value and nothing of its content. */
export function showKind(value: unknown): string {
  if (Array.isArray(value)) return "an array";
  return value == null || typeof value === "object" ? show(value) : `a ${typeof value}`;
}

/** Marks the faults of `row` as secret. It is for a type that is secret under any key, as with `format: "password"`. */
export function secretCheck(row: Row): Check {
  return amendingCheck(row, (fault) => ({ ...fault, isSecret: true }));
}

/**
 * Removes secret values from the faults. Everything nested under a secret key is secret too. `renamed` are the wire
 * keys of fields whose name looks secret only in the program.
 */
export function hideSecrets({ faults }: Place, ...renamed: string[]): void {
  const isSecretKey = (key: unknown): boolean =>
    typeof key === "string" && (isSecretName(key) || renamed.includes(key));
  faults.forEach((fault, index) => {
    if (!("value" in fault) || !(fault.isSecret || pathTo(fault.place).some(isSecretKey))) return;
    const { value, source, message } = fault;
    const received = showKind(value);
    // A codec's own message may quote the value, unless the codec has hidden that itself.
    const isQuoted =
      source && (source.received !== received || (typeof value === "string" && message?.includes(value)));
    faults[index] = { ...fault, received, name: undefined, message: isQuoted ? undefined : message };
  });
}
