// Reads the tables of a `package.json` that map names to paths: `exports`, `imports` and `typesVersions`.

type Table = Readonly<Record<string, unknown>>;

export function isTable(value: unknown): value is Table {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Returns `exports` as a table keyed by subpath. The short form, with only the main entry, becomes `{ ".": … }`. */
export function exportsTable(exports: unknown): Table {
  return isTable(exports) && Object.keys(exports).some((key) => key.startsWith(".")) ? exports : { ".": exports };
}

/** Lists every target of a name whose conditions hold. Unlike Node, tsc tries the next target if a file is missing. */
export function targetsOf(table: Table, name: string, holds: (condition: string) => boolean): string[] {
  const flatten = (target: unknown): string[] => {
    if (typeof target === "string") return [target];
    if (Array.isArray(target)) return target.flatMap(flatten);
    return isTable(target) ? Object.keys(target).flatMap((key) => (holds(key) ? flatten(target[key]) : [])) : [];
  };
  if (Object.hasOwn(table, name)) return flatten(table[name]);

  const asPattern = (key: string): string => (key.endsWith("/") && !key.includes("*") ? `${key}*` : key);
  const stem = (key: string): number => (key.includes("*") ? key.indexOf("*") + 1 : key.length);
  const keys = Object.keys(table).filter((key) => starIn(asPattern(key), name) !== undefined);
  const [key] = keys.sort((one, other) => stem(other) - stem(one) || other.length - one.length);
  if (key === undefined) return [];
  const star = starIn(asPattern(key), name) ?? "";
  return flatten(table[key]).map((target) => (key.includes("*") ? target.split("*").join(star) : target + star));
}

/** Lists the targets of a name in a table that has the form of `paths`. Returns `undefined` if no key matches. */
export function substitutesOf(table: Table, name: string): string[] | undefined {
  const patterns = Object.keys(table).filter((key) => starIn(key, name) !== undefined);
  const [key] = Object.hasOwn(table, name) ? [name] : patterns.sort((a, b) => b.indexOf("*") - a.indexOf("*"));
  const targets = key === undefined ? undefined : table[key];
  return Array.isArray(targets)
    ? targets.map((each) => String(each).replace("*", () => starIn(key, name) ?? ""))
    : undefined;
}

/** What the `*` of a pattern stands for in a name. */
function starIn(pattern: string, name: string): string | undefined {
  const [prefix, suffix, ...more] = pattern.split("*");
  if (suffix === undefined || more.length > 0 || name.length < prefix.length + suffix.length) return undefined;
  const fits = name.startsWith(prefix) && name.endsWith(suffix);
  return fits ? name.slice(prefix.length, name.length - suffix.length) : undefined;
}
