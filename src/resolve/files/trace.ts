// Records everything that the resolver reads from outside, so that `../inputs.ts` can tell later whether it changed. A
// question is a call of a traced function, and its answer is the result.
import type { SourceText } from "../../ir/origin";

/** What was asked of one text. */
export interface Use {
  /** The names that were looked up in any of its scopes, whether they were found or not. */
  readonly names: Set<string>;
  /** The regular expressions that the text was searched with, as `String(pattern)` prints them. */
  readonly patterns: Set<string>;
  /** Whether the text was read in any other way, so that the result depends on all of it. */
  isWhole: boolean;
}

export class Trace {
  /** The answer to each question, keyed by the question's name and arguments. */
  readonly answers = new Map<string, string>();
  /** The files from disk that the result may depend on only in part, each marked as parsed or searched. */
  readonly texts = new Map<SourceText, "parsed" | "searched">();
  private readonly uses = new Map<SourceText, Use>();
  /** False once something was read that cannot be checked again later. */
  isComplete = true;

  useOf(source: SourceText): Use {
    let use = this.uses.get(source);
    if (!use) this.uses.set(source, (use = { names: new Set(), patterns: new Set(), isWhole: false }));
    return use;
  }

  note(question: string, answer: string): void {
    // Two different answers mean that the disk changed during the work, so the result may match neither state.
    if ((this.answers.get(question) ?? answer) !== answer) this.isComplete = false;
    this.answers.set(question, answer);
  }
}

let current: Trace | undefined;

export function currentTrace(): Trace | undefined {
  return current;
}

export function withTrace<T>(trace: Trace | undefined, work: () => T): T {
  const outer = current;
  current = trace;
  try {
    return work();
  } finally {
    current = outer;
  }
}

export function markIncomplete(): void {
  if (current) current.isComplete = false;
}

type Answer = string | readonly string[] | undefined;

const SEPARATOR = "\0";
const THREW = "\0threw";
const askers = new Map<string, (...args: string[]) => Answer>();

/**
 * Wraps a function so that the trace records its arguments and its result. The calls that it makes are not recorded,
 * because its result covers them.
 */
export function traced<Args extends string[], Result extends Answer>(
  name: string,
  ask: (...args: Args) => Result,
): (...args: Args) => Result {
  askers.set(name, ask as unknown as (...args: string[]) => Answer);
  return (...args) => {
    const trace = current;
    if (!trace) return ask(...args);
    let answer = THREW;
    try {
      const result = withTrace(undefined, () => ask(...args));
      answer = asText(result);
      return result;
    } finally {
      trace.note(name + SEPARATOR + args.join(SEPARATOR), answer);
    }
  };
}

export function askAgain(question: string): string {
  const [name, ...args] = question.split(SEPARATOR);
  try {
    return asText(askers.get(name)!(...args));
  } catch {
    return THREW;
  }
}

/** Returns the argument of each question called `name`. Such a question must take exactly one argument. */
export function argumentsOf(name: string, questions: readonly string[]): string[] {
  return questions.flatMap((question) =>
    question.startsWith(name + SEPARATOR) ? question.slice(name.length + 1) : [],
  );
}

function asText(answer: Answer): string {
  return typeof answer === "string" ? answer : SEPARATOR + JSON.stringify(answer);
}
