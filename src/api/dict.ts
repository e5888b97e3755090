import type { Known } from "./known";

type KeyOf<K> = Extract<Known<K>, string | number>;
type Some<K, V> = { readonly [P in KeyOf<K>]?: V };

/**
 * Functions for objects whose keys are the union `K`. They see only an object's own keys that `K` names, and go through
 * those keys in the order that `K` declares them.
 */
export interface Dict<K extends string | number> {
  /** Returns a new object with `make(key)` under every key of `K`. */
  readonly build: <V>(make: (key: KeyOf<K>) => V) => Record<KeyOf<K>, V>;
  readonly empty: <V>() => Partial<Record<KeyOf<K>, V>>;
  /** Returns a new object made of `[key, value]` pairs. It leaves out any key that `K` does not name. */
  readonly fromEntries: <V>(entries: Iterable<readonly [KeyOf<K>, V]>) => Partial<Record<KeyOf<K>, V>>;
  readonly get: <V>(dict: Some<K, V>, key: K) => V | undefined;
  /** Changes `dict` in place. Throws a `TypeError` for a key that `K` does not name. */
  readonly set: <V>(dict: Partial<Record<KeyOf<K>, V>>, key: KeyOf<K>, value: V) => void;
  readonly keys: (dict: Some<K, unknown>) => KeyOf<K>[];
  readonly values: <V>(dict: Some<K, V>) => V[];
  readonly entries: <V>(dict: Some<K, V>) => [KeyOf<K>, V][];
  /** Returns a new object with `change(value, key)` under each key that `dict` has. */
  readonly map: <D extends Some<K, unknown>, W>(
    dict: D,
    change: (value: Required<D>[KeyOf<K> & keyof D], key: KeyOf<K>) => W,
  ) => { [P in keyof D as P & KeyOf<K>]: W };
}
