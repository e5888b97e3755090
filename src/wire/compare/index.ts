import type { Origin } from "../../ir/origin";
import type { Literal } from "../../ir/shape";
import type { Form, ListForm, RecordForm } from "../form";
import { takesAnything } from "../parts";
import { holdsOpaque, mayRead } from "../reads";
import { whyClosedAt } from "./closed-unions";
import { compareLists } from "./list-changes";
import { compareOlderFields } from "./older-data";
import type { Change, Misreading, Place, Step, Walk } from "./place";
import { compareRecords } from "./record-changes";
import { Search } from "./search";
import { isSure, type Stray } from "./stray";
import { tagOf, type Container } from "./tags";
import { compareValues } from "./value-changes";
import { withoutNull } from "./without-null";
import { asWriter } from "./written";

export interface Difference {
  /** Whether the reader refuses a value, might refuse one, or reads one as something else. */
  readonly verdict: "refused" | "undecided" | "misread";
  readonly change: Change;
  /** The path uses the keys on the wire, not the names in the program. */
  readonly path: readonly Step[];
  /** A complete value that shows the difference. Absent if the value would contain the output of a codec. */
  readonly example?: { readonly value: unknown };
  /** The source position of the writer's last field on the path. */
  readonly origin?: Origin;
  /** The outermost tag on the path. It identifies the case, because many cases of a union can have the same path. */
  readonly tag?: Literal;
  /** For a refused new case, explains why a plain `Open<T>` would add no catch-all, and what to write instead. */
  readonly whyClosed: () => string | undefined;
}

/**
 * Finds the places where `reader` refuses or misreads what `writer` writes. Each change is reported once, at its
 * shortest path.
 */
export function differencesOf(writer: Form, reader: Form): Difference[] {
  return new Comparison(writer, reader).run();
}

class Comparison implements Walk {
  private readonly search = new Search();
  readonly find = this.search.find;
  private readonly places = new Map<string, Place>();
  private readonly found = new Map<string, Difference>();
  private readonly suspects: [Place, Change, Stray][] = [];
  /** For each pair of writer and reader, the pairs that directly contain it. */
  private readonly holders = new Map<string, Set<string>>();
  /** The pairs that have a difference, either in themselves or in a nested pair. */
  private readonly explained = { refused: new Set<string>(), undecided: new Set<string>() };
  private readonly marks: ["refused" | "undecided", string][] = [];

  constructor(
    private readonly writer: Form,
    private readonly reader: Form,
  ) {}

  run(): Difference[] {
    this.enter({ writer: asWriter(this.writer, this.reader), readers: [this.reader], refusal: "certain" });
    for (const place of this.places.values()) {
      const { writer, readers, siblings } = place;
      if (!siblings) compareValues(place, this);
      else if (writer.kind === "record") {
        compareRecords(place, writer, readers[0] as RecordForm, this);
        compareOlderFields(place, writer, readers[0] as RecordForm, this);
      } else compareLists(place, writer as ListForm, readers[0] as ListForm, this);
    }
    for (const [place, change, stray] of this.suspects.toReversed()) {
      this.spreadMarks();
      const id = this.idOf(place);
      if (!this.explained.refused.has(id) && (isSure(stray) || !this.explained.undecided.has(id)))
        this.refuse(place, change, stray);
    }
    return [...this.found.values()];
  }

  enter(given: Place): void {
    const place = given.siblings ? given : withoutNull(given);
    if (place.step !== undefined && place.readers.some(takesAnything)) return;
    const id = this.idOf(place);
    if (place.parent) this.holders.set(id, (this.holders.get(id) ?? new Set<string>()).add(this.idOf(place.parent)));
    if (!this.places.has(`${id} ${place.refusal}`)) this.places.set(`${id} ${place.refusal}`, place);
  }

  refuse(place: Place, change: Change, stray: Stray | undefined, step?: Step): void {
    if (!stray || place.refusal === "none") return;
    let whole: Stray | undefined = stray;
    for (let at: Place | undefined = place; at && isSure(whole); at = at.parent)
      if (at.within) whole = at.within(whole.value);
    if (!whole) return;
    if (isSure(whole)) {
      const isOpaque = holdsOpaque(whole.value);
      const isShown = mayRead(this.writer, whole.value) && !mayRead(this.reader, whole.value);
      if (isShown || (isOpaque && place.refusal === "certain"))
        return this.add(place, { verdict: "refused", change, example: isOpaque ? undefined : whole }, step);
      if (place.refusal === "possible") return;
    }
    const reason = "doubt" in whole ? whole.doubt : "the types differ here, but no example of a break was found";
    this.add(place, { verdict: "undecided", change: { kind: "undecided", reason } }, step, change);
  }

  warn(place: Place, change: Misreading, step?: Step): void {
    this.add(place, { verdict: "misread", change }, step);
  }

  suspect(place: Place, change: Change, stray: Stray): void {
    this.suspects.push([place, change, stray]);
  }

  private add(
    place: Place,
    difference: Omit<Difference, "path" | "whyClosed">,
    step?: Step,
    change = difference.change,
  ): void {
    const { verdict } = difference;
    const id = this.idOf(place);
    if (verdict !== "misread") this.marks.push([verdict, id]);
    const key = JSON.stringify([id, change.kind, "what" in change && change.what, step]);
    const earlier = this.found.get(key)?.verdict;
    if (earlier === verdict || earlier === "refused") return;
    const path = step === undefined ? [] : [step];
    for (let at: Place | undefined = place; at; at = at.parent) if (at.step !== undefined) path.unshift(at.step);
    const whyClosed = (): string | undefined => (verdict === "refused" ? whyClosedAt(place, change) : undefined);
    this.found.set(key, { ...difference, path, origin: place.origin, tag: outermostTag(place), whyClosed });
  }

  private spreadMarks(): void {
    for (const [verdict, id] of this.marks) {
      if (this.explained[verdict].has(id)) continue;
      this.explained[verdict].add(id);
      for (const holder of this.holders.get(id) ?? []) this.marks.push([verdict, holder]);
    }
    this.marks.length = 0;
  }

  private idOf({ writer, readers, siblings }: Place): string {
    return [siblings ? "members" : "values", ...[writer, ...readers].map((form) => this.search.numberOf(form))].join();
  }
}

function outermostTag(place: Place): Literal | undefined {
  let tag: Literal | undefined;
  for (let at: Place | undefined = place; at; at = at.parent)
    tag = (at.siblings && tagOf(at.writer as Container, at.siblings[0])?.[1].value) ?? tag;
  return tag;
}
