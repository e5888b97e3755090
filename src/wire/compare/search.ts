import type { Form, ListForm, RecordForm } from "../form";
import { alternativesOf, isScalar, takesAnything } from "../parts";
import { TOO_TANGLED } from "./assign";
import { strayList } from "./lists";
import { strayRecord } from "./records";
import { doubtOf, strayOfCodec, strayScalar } from "./scalars";
import { isSure, type FindStray, type Stray } from "./stray";
import { isContainer, tagsDiffer, type Container } from "./tags";

/**
 * There can be exponentially many sets of readers, so their number is limited. Sets of a single reader do not count.
 */
const MOST_SETS = 100_000;

/** Asks whether a record or list has a stray. The answer is no until a stray is found, so recursive types terminate. */
interface Question {
  readonly writer: Container;
  readonly readers: readonly Container[];
  readonly askers: Set<Question>;
  answer?: Stray;
}

interface Answers {
  readonly ofScalars?: Stray;
  readonly questions: readonly Question[];
  /** Set if one of the readers is a codec, which may accept what the other readers refuse. */
  readonly doubt?: Stray;
}

/**
 * Decides whether some readers accept everything that a form writes. It works from a queue, so deep types cannot
 * overflow the stack.
 */
export class Search {
  private readonly numbers = new Map<Form, number>();
  private readonly answers = new Map<string, Answers>();
  private readonly questions = new Map<string, Question>();
  private readonly pending = new Set<Question>();
  private sets = 0;

  readonly find: FindStray = (writer, readers) => {
    const known = this.soFar(writer, readers);
    if (isSure(known) || this.pending.size === 0) return known;
    for (const question of this.pending) {
      this.pending.delete(question);
      this.reconsider(question);
    }
    return this.soFar(writer, readers);
  };

  private reconsider(question: Question): void {
    const { writer, readers, answer: before } = question;
    if (isSure(before)) return;
    const find: FindStray = (part, others) => this.soFar(part, others, question);
    const answer =
      writer.kind === "record"
        ? strayRecord(writer, readers as RecordForm[], find)
        : strayList(writer, readers as ListForm[], find);
    if (!answer || (before && !isSure(answer))) return;
    question.answer = answer;
    for (const asker of question.askers) this.pending.add(asker);
  }

  private soFar(writer: Form, readers: readonly Form[], asker?: Question): Stray | undefined {
    const id = this.idOf(writer, readers);
    if (!this.answers.has(id)) this.answers.set(id, this.ask(writer, readers));
    const { ofScalars, questions, doubt } = this.answers.get(id)!;
    let found = ofScalars;
    for (const { answer, askers } of questions) {
      if (isSure(answer)) return doubt ?? answer;
      if (asker) askers.add(asker);
      found ??= answer;
    }
    return found;
  }

  private ask(writer: Form, forms: readonly Form[]): Answers {
    const [all, readers] = [alternativesOf(writer), forms.flatMap(alternativesOf)];
    const scalars = readers.filter(isScalar);
    if (all.some(({ kind }) => kind === "absent") && !scalars.some(({ kind }) => kind === "absent"))
      return { ofScalars: { value: undefined }, questions: [] };
    if (forms.some(takesAnything)) return { questions: [] };

    const codec = readers.find((reader) => reader.kind === "codec");
    const doubt = codec && doubtOf(codec);
    let ofScalars: Stray | undefined;
    for (const one of all.filter(isScalar)) {
      const stray = strayScalar(one, scalars);
      if (isSure(stray) && !doubt) return { ofScalars: stray, questions: [] };
      ofScalars ??= stray && (doubt ?? stray);
    }
    for (const one of all) if (one.kind === "codec") ofScalars ??= strayOfCodec(one, readers);
    const containers = [...new Set(readers.filter(isContainer))];
    const questions = all.filter(isContainer).map((one) =>
      this.questionOf(
        one,
        containers.filter((reader) => reader.kind === one.kind && !tagsDiffer(one, reader)),
      ),
    );
    return { ofScalars, questions, doubt };
  }

  private questionOf(writer: Container, readers: readonly Container[]): Question {
    const id = this.idOf(writer, readers);
    if (!this.questions.has(id)) {
      const isTooMany = readers.length > 1 && ++this.sets > MOST_SETS;
      this.questions.set(id, { writer, readers, askers: new Set(), answer: isTooMany ? TOO_TANGLED : undefined });
      if (!isTooMany) this.pending.add(this.questions.get(id)!);
    }
    return this.questions.get(id)!;
  }

  numberOf(form: Form): number {
    return this.numbers.get(form) ?? this.numbers.set(form, this.numbers.size).size - 1;
  }

  private idOf(writer: Form, readers: readonly Form[]): string {
    return `${this.numberOf(writer)}:${readers.map((reader) => this.numberOf(reader)).sort()}`;
  }
}
