/** A function that works out its answer for each argument once. */
export function memoized<Key, Answer>(answerFor: (key: Key) => Answer): (key: Key) => Answer {
  const answers = new Map<Key, Answer>();
  return (key) => {
    if (!answers.has(key)) answers.set(key, answerFor(key));
    return answers.get(key)!;
  };
}
