import { groupsOf } from "../../ir/groups";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { LONGEST_INTERNED } from "../shapes/scalars";

/** A `switch` compares with each case in turn, which is fastest up to about this many. */
const MOST_CASES = 8;

/** The limit for long strings of equal length. It is lower because they are compared character by character. */
const MOST_LONG_CASES = 2;

interface Tagged {
  readonly tag: string;
  readonly body: readonly js.Statement[];
}

/**
 * Builds a `switch` on `tag`. With many string cases, the code first branches on the tag's length, and then on
 * characters that tell the strings apart.
 */
export function switchOnTag(tag: js.Expression, cases: readonly js.Case[], routine: Routine): js.Statement[] {
  const isSimple = ({ values }: js.Case): boolean => values.length === 1 && typeof values[0] === "string";
  const tagged = cases.filter(isSimple).map(({ values, body }) => ({ tag: values[0] as string, body }));
  if (tagged.length <= MOST_CASES) return js.switchOn(tag, cases);

  const text = routine.local("tag");
  const sortBy = (subject: js.Expression, groups: Map<number, Tagged[]>): js.Statement[] =>
    js.switchOn(
      subject,
      [...groups].map(([code, group]) => ({ values: [code], body: sortSameLength(group) })),
    );
  const sortSameLength = (group: readonly Tagged[]): js.Statement[] => {
    if (group.length <= (group[0].tag.length > LONGEST_INTERNED ? MOST_LONG_CASES : MOST_CASES))
      return group.flatMap((one) => js.when(js.is(text, one.tag), one.body));
    const position = mostTellingPosition(group);
    return sortBy(
      js.method(text, "charCodeAt", js.literal(position)),
      groupBy(group, (one) => one.charCodeAt(position)),
    );
  };
  return [
    js.declare("const", text, tag),
    ...js.when(
      js.isType(text, "string"),
      sortBy(
        js.get(text, "length"),
        groupBy(tagged, (one) => one.length),
      ),
    ),
    ...js.switchOn(
      text,
      cases.filter((one) => !isSimple(one)),
    ),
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
  const groups = groupsOf(all, ({ tag }) => codeOf(tag)).map((group) => [codeOf(group[0].tag), group] as const);
  return new Map(groups.sort(([one], [other]) => one - other));
}
