/** Wraps a function so that it computes its result only once for each argument. */
export function memoized<Key, Answer>(answerFor: (key: Key) => Answer): (key: Key) => Answer {
  const answers = new Map<Key, Answer>();
  return (key) => {
    if (!answers.has(key)) answers.set(key, answerFor(key));
    return answers.get(key)!;
  };
}

/** Like `memoized`, but keeps each result only until its argument is garbage collected. */
export function cached<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key)!;
  };
}
