import type { Known } from "./known";

type KeyOf<K> = Extract<Known<K>, string | number>;
type Some<K, V> = { readonly [P in KeyOf<K>]?: V };

/** Functions on objects whose keys are the union `K`. They see the own keys that `K` names, in its declared order. */
export interface Dict<K extends string | number> {
  readonly build: <V>(make: (key: KeyOf<K>) => V) => Record<KeyOf<K>, V>;
  readonly empty: <V>() => Partial<Record<KeyOf<K>, V>>;
  readonly fromEntries: <V>(entries: Iterable<readonly [KeyOf<K>, V]>) => Partial<Record<KeyOf<K>, V>>;
  readonly get: <V>(dict: Some<K, V>, key: K) => V | undefined;
  readonly set: <V>(dict: Partial<Record<KeyOf<K>, V>>, key: KeyOf<K>, value: V) => void;
  readonly keys: (dict: Some<K, unknown>) => KeyOf<K>[];
  readonly values: <V>(dict: Some<K, V>) => V[];
  readonly entries: <V>(dict: Some<K, V>) => [KeyOf<K>, V][];
  readonly map: <D extends Some<K, unknown>, W>(
    dict: D,
    change: (value: Required<D>[KeyOf<K> & keyof D], key: KeyOf<K>) => W,
  ) => { [P in keyof D as P & KeyOf<K>]: W };
}
