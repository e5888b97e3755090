// Notes all that the resolver learns from outside itself, so that `../inputs.ts` can tell later whether it still holds.
import type { SourceText } from "../../ir/origin";

/** What was asked of one text. */
export interface Use {
  /** The names that were looked up in any of its scopes, whether they were found or not. */
  readonly names: Set<string>;
  /** The regular expressions that it was searched for, as `String` writes them. */
  readonly patterns: Set<string>;
  /** Whether it was read in any other way, so that all of it counts. */
  isWhole: boolean;
}

export class Trace {
  /** By the name of the question and its arguments. */
  readonly answers = new Map<string, string>();
  /** The texts from the disk of which only a part may count: the parsed files, and those that were searched. */
  readonly texts = new Map<SourceText, "parsed" | "searched">();
  private readonly uses = new Map<SourceText, Use>();
  /** False once something was learned that cannot be asked again. */
  isComplete = true;

  useOf(source: SourceText): Use {
    let use = this.uses.get(source);
    if (!use) this.uses.set(source, (use = { names: new Set(), patterns: new Set(), isWhole: false }));
    return use;
  }

  note(question: string, answer: string): void {
    // Two answers mean that the disk changed during the work, whose result then fits neither state.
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

/** Makes a function note its arguments and its result. What it asks on the way is not noted, since the result covers it. */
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

/** The argument of each of the questions that has this name and one argument. */
export function argumentsOf(name: string, questions: readonly string[]): string[] {
  return questions.flatMap((question) =>
    question.startsWith(name + SEPARATOR) ? question.slice(name.length + 1) : [],
  );
}

function asText(answer: Answer): string {
  return typeof answer === "string" ? answer : SEPARATOR + JSON.stringify(answer);
}
