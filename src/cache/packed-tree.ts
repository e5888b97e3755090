// Packs a syntax tree for the cache. As JSON, a tree would be ten times the size of its code, and slow to write. Here
// each list of keys and each string is stored once, and the tree itself is a sequence of small numbers.

/** A packed tree. It can be stored as JSON. */
export interface Packed {
  readonly atoms: readonly Atom[];
  readonly layouts: readonly Layout[];
  /**
   * The numbers, with seven bits in each byte, encoded as base64. The lowest two bits of a number are its kind:
   * `CONSTANT`, `ATOM`, `ARRAY` or `OBJECT`. The other bits are an index, or the length of an array.
   */
  readonly numbers: string;
}

type Atom = string | number;

/** What a group of objects has in common: their keys, and their `type` if that is a string. */
interface Layout {
  readonly type?: string;
  readonly keys: readonly string[];
}

const [CONSTANT, ATOM, ARRAY, OBJECT] = [0, 1, 2, 3];
/** The commonest values, and those that JSON would lose. */
const CONSTANTS = [null, false, true, undefined, NaN, Infinity, -Infinity, -0];

/** Packs a tree of plain objects, arrays, strings, numbers, booleans, `null` and `undefined`. */
export function pack(tree: unknown): Packed {
  const atoms = new Map<Atom, number>();
  const layouts: Layout[] = [];
  const layoutsByType = new Map<string | undefined, number[]>();
  let bytes = Buffer.allocUnsafe(1024);
  let length = 0;

  function put(kind: number, index: number): void {
    if (length + 5 > bytes.length) bytes = Buffer.concat([bytes], bytes.length * 4);
    let number = index * 4 + kind;
    for (; number > 127; number >>>= 7) bytes[length++] = (number & 127) | 128;
    bytes[length++] = number;
  }

  function putAtom(atom: Atom): void {
    let index = atoms.get(atom);
    if (index === undefined) atoms.set(atom, (index = atoms.size));
    put(ATOM, index);
  }

  function layoutOf(object: object, type: string | undefined): number {
    let known = layoutsByType.get(type);
    if (!known) layoutsByType.set(type, (known = []));
    for (let at = 0; at < known.length; at++) if (hasKeys(object, layouts[known[at]].keys)) return known[at];
    known.push(layouts.length);
    return layouts.push({ type, keys: Object.keys(object) }) - 1;
  }

  function visit(value: unknown): void {
    if (typeof value === "string") {
      putAtom(value);
    } else if (Array.isArray(value)) {
      put(ARRAY, value.length);
      for (let index = 0; index < value.length; index++) visit(value[index]);
    } else if (typeof value === "object" && value !== null) {
      const object = value as Record<string, unknown>;
      const type = typeof object.type === "string" ? object.type : undefined;
      put(OBJECT, layoutOf(object, type));
      for (const key in object) if (key !== "type" || type === undefined) visit(object[key]);
    } else {
      const constant = constantFor(value);
      if (constant >= 0) put(CONSTANT, constant);
      else if (typeof value === "number") putAtom(value);
      else throw new TypeError(`A ${typeof value} cannot be packed.`);
    }
  }

  visit(tree);
  return { atoms: [...atoms.keys()], layouts, numbers: bytes.toString("base64", 0, length) };
}

/** Rebuilds a packed tree. Each call returns new objects, which the caller may change. */
export function unpack({ atoms, layouts, numbers }: Packed): unknown {
  const bytes = Buffer.from(numbers, "base64");
  let position = 0;

  function next(): unknown {
    let number = 0;
    for (let shift = 0, byte = 128; byte > 127; shift += 7) {
      byte = bytes[position++];
      number |= (byte & 127) << shift;
    }
    const kind = number & 3;
    const index = number >>> 2;
    if (kind === CONSTANT) return CONSTANTS[index];
    if (kind === ATOM) return atoms[index];
    if (kind === ARRAY) {
      const array: unknown[] = [];
      while (array.length < index) array.push(next());
      return array;
    }
    const object: Record<string, unknown> = {};
    const { type, keys } = layouts[index];
    for (const key of keys) object[key] = key === "type" ? (type ?? next()) : next();
    return object;
  }

  return next();
}

function constantFor(value: unknown): number {
  for (let index = 0; index < CONSTANTS.length; index++) if (Object.is(CONSTANTS[index], value)) return index;
  return -1;
}

function hasKeys(object: object, keys: readonly string[]): boolean {
  let count = 0;
  for (const key in object) if (keys[count++] !== key) return false;
  return count === keys.length;
}
