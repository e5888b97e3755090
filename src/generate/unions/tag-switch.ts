import * as js from "../code/js";
import type { Routine } from "../code/routine";

/** A `switch` compares with each case in turn, which is fastest up to about this many. */
const MOST_CASES = 8;

interface Tagged {
  readonly tag: string;
  readonly body: readonly js.Statement[];
}

/**
 * Goes to the case of `tag`. Many strings are first sorted by their length and then by characters that tell them
 * apart. Where the bodies check the tag again (`isFinal`), the comparison of the whole string is left to them.
 */
export function switchOnTag(
  tag: js.Expression,
  cases: readonly js.Case[],
  isFinal: boolean,
  routine: Routine,
): js.Statement[] {
  const isSimple = ({ values, body }: js.Case): boolean =>
    body.length === 1 && values.every((one) => typeof one === "string");
  const tagged = cases
    .filter(isSimple)
    .flatMap(({ values, body }) => values.map((one) => ({ tag: one as string, body })));
  if (tagged.length <= MOST_CASES) return js.switchOn(tag, cases);

  const text = routine.local("tag");
  const sort = (group: readonly Tagged[], isSameLength: boolean): js.Statement[] => {
    if (group.length === 1) return js.when(isFinal ? js.TRUE : js.is(text, group[0].tag), group[0].body);
    const position = isSameLength ? mostTellingPosition(group) : undefined;
    const subject =
      position === undefined ? js.member(text, "length") : js.method(text, "charCodeAt", js.literal(position));
    const groups = groupBy(group, (one) => (position === undefined ? one.length : one.charCodeAt(position)));
    if (groups.size === 1) return sort(group, true);
    return js.switchOn(
      subject,
      [...groups].map(([code, inner]) => ({ values: [code], body: sort(inner, true) })),
    );
  };
  return [
    js.declare("const", text, tag),
    ...js.switchOn(
      text,
      cases.filter((one) => !isSimple(one)),
    ),
    ...js.when(js.isType(text, "string"), sort(tagged, false)),
  ];
}

function mostTellingPosition(group: readonly Tagged[]): number {
  const counts = Array.from(
    group[0].tag.split(""),
    (_, position) => groupBy(group, (tag) => tag.charCodeAt(position)).size,
  );
  return counts.indexOf(counts.reduce((most, count) => Math.max(most, count)));
}

function groupBy(all: readonly Tagged[], codeOf: (tag: string) => number): Map<number, Tagged[]> {
  const groups = new Map<number, Tagged[]>();
  for (const one of all) groups.set(codeOf(one.tag), [...(groups.get(codeOf(one.tag)) ?? []), one]);
  return new Map([...groups].sort(([one], [other]) => one - other));
}
