import type { Form, ListForm, RecordForm } from "../form";
import { alternativesOf, isScalar, takesAnything } from "../parts";
import { TOO_TANGLED } from "./assign";
import { strayList } from "./lists";
import { strayRecord } from "./records";
import { doubtOf, strayOfCodec, strayScalar } from "./scalars";
import { isSure, type FindStray, type Stray } from "./stray";
import { isContainer, tagsDiffer, type Container } from "./tags";

/** Sets of readers can be exponentially many. Those of one reader are not counted. */
const MOST_SETS = 100_000;

/** Whether a container has a stray. It has none until one is found, so a cycle proves nothing, and ends. */
interface Question {
  readonly writer: Container;
  readonly readers: readonly Container[];
  readonly askers: Set<Question>;
  answer?: Stray;
}

interface Answers {
  readonly ofScalars?: Stray;
  readonly questions: readonly Question[];
  /** Where a codec among the readers may take what the others refuse. */
  readonly doubt?: Stray;
}

/** The one relation: whether all that a form writes is read by others. It works from a queue, and needs no stack. */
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
