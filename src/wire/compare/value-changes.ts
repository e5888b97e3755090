// Pairs the writer's union members with the reader's, and reports the members that no reader accepts.
import type { Form, Scalar } from "../form";
import { alternativesOf, isScalar, isWide } from "../parts";
import { mayRead, takesKey } from "../reads";
import { compareMeanings, hasMoved } from "./meanings";
import { compareOlderSpellings, compareUnwritten } from "./older-data";
import type { Change, Place, Siblings, Walk } from "./place";
import { fieldsOf } from "./record-keys";
import { isSure, type Stray } from "./stray";
import {
  catchingKey,
  isContainer,
  isExternalCase,
  likeness,
  namesTag,
  splitByTag,
  tagOf,
  tagsDiffer,
  type Container,
} from "./tags";
import { describeCase } from "./wording";

/** A case is split once for each of its tag fields, so without a limit the number of cases could explode. */
const MOST_SPLITS = 3;

function membersOf(form: Form): Form[] {
  return form.kind === "union" ? form.members.flatMap(membersOf) : [form];
}

export function compareValues(place: Place, walk: Walk): void {
  const members = [...new Set(membersOf(place.writer))];
  const readers = place.readers.flatMap(alternativesOf);
  const strays = new Map<Form, Stray>();
  const read: Scalar[] = [];
  for (const member of members) {
    const ofKind = (forms: readonly Form[]): Container[] =>
      forms.filter(isContainer).filter(({ kind }) => kind === member.kind);
    if (isContainer(member) && ofKind(readers).length > 0) {
      compareCase(member, [ofKind(members), ofKind(readers)], place, walk);
      continue;
    }
    const stray = walk.find(member, place.readers);
    if (stray) strays.set(member, stray);
    else if (!isWide(member) && member.kind !== "union" && isScalar(member)) read.push(member);
  }
  const refused = [...strays.keys()].filter((member) => isSure(strays.get(member)));
  const [first] = [...refused, ...strays.keys()];
  if (first) walk.refuse(place, { kind: "values", refused, readers: place.readers }, strays.get(first));
  compareMeanings(place, read, walk);
  compareOlderSpellings(place, read, walk);
  if (!first) compareUnwritten(place, walk);
}

function compareCase(member: Container, siblings: Siblings, place: Place, walk: Walk, splits = 0): void {
  if (!walk.find(member, [])) return;
  const [writers, readers] = siblings;
  const isAlone = writers.length === 1 && readers.length === 1 && ![member, ...readers].every(isExternalCase);
  const rivals = isAlone ? readers : readers.filter((reader) => !tagsDiffer(member, reader));
  const cases = rivals.length > 1 && splits < MOST_SPLITS ? splitByTag(member, rivals) : undefined;
  if (cases) return cases.forEach((one) => compareCase(one, siblings, place, walk, splits + 1));

  const tag = isAlone ? undefined : tagOf(member, writers);
  const named = tag ? (rivals.length > 0 ? rivals : readers).filter((reader) => namesTag(reader, tag)) : [];
  // If several readers are equally alike, prefer one that accepts the whole member, and then the one in the same
  // position.
  const twin = likest(named.length > 0 ? named : rivals, [
    (reader) => likeness(member, reader),
    (reader) => Number(!walk.find(member, [reader])),
    (reader) => Number(readers.indexOf(reader) === writers.indexOf(member)),
  ]);
  const what = describeCase(member, tag);
  const newCase: Change = { kind: "case", what, member };
  const stray = (): Stray | undefined => walk.find(member, place.readers);
  if (!twin) return walk.refuse(place, newCase, stray(), tag?.[0]);

  const caughtAt = isAlone || named.length > 0 ? undefined : catchingKey(member, twin);
  if (caughtAt !== undefined) {
    if (stray()) return walk.refuse(place, newCase, stray(), tag?.[0]);
    return walk.warn(place, { kind: "caught", what }, caughtAt);
  }
  // If the twin is more like another member of the writer, it belongs to that member, and this member has no twin.
  const isOwn =
    splits > 0 ||
    (named.length > 0 && rivals.length > 0) ||
    writers.every((other) => other === member || likeness(other, twin) <= likeness(member, twin));
  if (!isOwn && stray()) return walk.refuse(place, newCase, stray(), tag?.[0]);

  const hasOthers = rivals.length > 1 || place.readers.flatMap(alternativesOf).some(({ kind }) => kind === "codec");
  const found = hasOthers && place.refusal !== "none" ? stray() : undefined;
  const refusal = !isOwn ? "none" : !hasOthers ? place.refusal : found ? "possible" : "none";
  const pair: Place = { writer: member, readers: [twin], parent: place, refusal, siblings, origin: place.origin };
  walk.enter(pair);
  if (found) walk.suspect({ ...pair, refusal: place.refusal }, newCase, found);
  const hasFallen = isOwn && hasOthers && !found && fallsToWider(member, twin, rivals, walk);
  if (hasFallen || (splits === 0 && hasMoved(place, member, twin))) walk.warn(place, { kind: "moved", what });
}

/** Whether a value that `twin` refuses is now accepted only by other members that do not declare all of its keys. */
function fallsToWider(member: Container, twin: Container, rivals: readonly Container[], walk: Walk): boolean {
  const stray = member.kind === "record" ? walk.find(member, [twin]) : undefined;
  if (!isSure(stray)) return false;
  const declares = (reader: Container, key: string): boolean =>
    reader.kind === "record" && (fieldsOf(reader).has(key) || !!reader.indexes?.some((index) => takesKey(index, key)));
  const takers = rivals.filter((reader) => mayRead(reader, stray.value));
  const keys = Object.keys(stray.value as object).filter((key) => declares(twin, key));
  return takers.length > 0 && !takers.some((reader) => keys.every((key) => declares(reader, key)));
}

/** Returns the form with the highest score. Each later score only breaks the ties of the earlier scores. */
function likest(
  forms: readonly Container[],
  [score, ...others]: readonly ((form: Container) => number)[],
): Container | undefined {
  if (forms.length < 2 || !score) return forms[0];
  const scores = forms.map(score);
  const best = Math.max(...scores);
  return likest(
    forms.filter((_, index) => scores[index] === best),
    others,
  );
}
