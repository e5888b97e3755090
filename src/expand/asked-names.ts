// Generated code must not clash with the module's names. The code depends only on the names that the generator asked
// about, so the cache records those names and the answers.
import type { ModuleScope } from "../generate/module-generator";

type NameSet = ModuleScope["taken"];

interface Answers {
  readonly present: readonly string[];
  readonly absent: readonly string[];
}

export type AskedNames = Readonly<Record<keyof ModuleScope, Answers>>;

/** Wraps a scope so that it records each name that is looked up, and whether the name was there. */
export function noteNames(scope: ModuleScope): { scope: ModuleScope; asked: () => AskedNames } {
  const [taken, declared] = [noting(scope.taken), noting(scope.declared)];
  return { scope: { taken, declared }, asked: () => ({ taken: taken.answers(), declared: declared.answers() }) };
}

export function namesStillHold(asked: AskedNames, scope: ModuleScope): boolean {
  const holds = ({ present, absent }: Answers, names: NameSet): boolean =>
    present.every((name) => names.has(name)) && !absent.some((name) => names.has(name));
  return holds(asked.taken, scope.taken) && holds(asked.declared, scope.declared);
}

function noting(names: NameSet): NameSet & { answers: () => Answers } {
  const [present, absent] = [new Set<string>(), new Set<string>()];
  return {
    has(name) {
      const isPresent = names.has(name);
      (isPresent ? present : absent).add(name);
      return isPresent;
    },
    answers: () => ({ present: [...present], absent: [...absent] }),
  };
}
