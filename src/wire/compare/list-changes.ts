import type { ListForm } from "../form";
import { itemAt } from "../parts";
import {
  lengthsToTry,
  listWith,
  positionsToTry,
  refusesRepeats,
  takesLength,
  withoutRepeats,
  withRepeat,
} from "./lists";
import type { Place, Walk } from "./place";
import { isSure, together, type Stray } from "./stray";

export function compareLists(place: Place, writer: ListForm, reader: ListForm, walk: Walk): void {
  const example = (length: number): Stray | undefined => listWith(writer, length, new Map(), walk.find);
  const lengths = lengthsToTry(writer, [reader]);
  const refused = lengths.find((length) => !takesLength(reader, length) && example(length));
  if (refused !== undefined) walk.refuse(place, { kind: "length", length: refused }, example(refused));

  const taken = lengths.filter((length) => takesLength(reader, length));
  const repeats = taken
    .filter((length) => length > 1 && refusesRepeats(writer, reader))
    .map((length) => withRepeat(example(length), writer, [reader]));
  walk.refuse(place, { kind: "repeats" }, repeats.find(isSure) ?? repeats.find(Boolean));

  for (const length of taken) {
    for (const index of positionsToTry(writer, [reader], length)) {
      const within = (value: unknown): Stray | undefined =>
        together([example(length)], ([items]) =>
          Array.isArray(items)
            ? withoutRepeats(writer, items.with(index, value), new Map([[index, []]]), walk.find)
            : { value: items },
        );
      const [written, read] = [writer, reader].map((list) => itemAt(list, index, length));
      walk.enter({
        writer: written,
        readers: [read],
        parent: place,
        step: index,
        within,
        refusal: place.refusal,
        origin: place.origin,
      });
    }
  }
}
