// Builds the check of a union. The issues come from the member that the value's kind or tag selects. If several members
// are left, the issues come from the closest.
import {
  codedKeysOf,
  shortlistsOf,
  type ExternalTagNode,
  type Node,
  type Shortlist,
  type TagNode,
} from "../../ir/normal/decision";
import { kindsOf } from "../../ir/normal/extent";
import { mayKeepLongIntegers, roundsLongIntegers } from "../../ir/normal/long-integers";
import { isExternal } from "../../ir/normal/mapping";
import { unionOf } from "../../ir/normal/members";
import type { Shape } from "../../ir/normal/shape";
import { mayBeAbsent, slotsOf, type Candidate } from "../../ir/normal/sides";
import { isSoleTag } from "../../runtime/value-checks";
import * as js from "../code/js";
import { isArray, valueAt } from "../shapes/access";
import { fits } from "../shapes/fits";
import { isOfKind } from "../shapes/rules";
import { isOneOf } from "../shapes/scalars";
import { countOf, dictionaryScore, hasOwnTag, isDictionary, keysOf, keysScore, keysSharedBy } from "./closeness";
import { asUnknownCase, enumValuesOf } from "./codes";
import { expectationOf, listValues, nameOf } from "./expectations";
import { afterNestedTag } from "./nested-tags";
import { mismatchCheck, type Table, type Use } from "./table";
import { afterUnknownKey, byBareTag, ownKeysOf, wrongKeysCheck } from "./tag-keys";

/** The score of a member whose tag the input has. It beats any member that only shares keys with the input. */
const OWN_TAG = 2e6;
const WRONG_TAG = 1e6;

interface Attempt {
  readonly row: Use;
  readonly score: () => js.Expression;
}

interface Search {
  readonly table: Table;
  /** The union's codecs. A codec may take what no other member does, so it is tried unless a tag selects a member. */
  readonly codecs: readonly Candidate[];
  /** What the first tag is called in a message. */
  readonly name?: string;
}

export function unionCheck(union: Shape, table: Table): js.Expression {
  const { routine } = table;
  const wire = routine.input;
  const { exact, scalars, groups, rest } = routine.plan.treeOf(union, "wire");
  const isTaken = js.or(
    isOneOf(wire, [...exact.keys()], `${routine.plan.nounOf(union)} values`, routine),
    ...[...scalars, ...rest].map(({ shape }) => fits(shape, "wire", wire, routine)),
  );
  const codecs = rest.filter(({ shape }) => shape.kind === "codec");
  const [only] = groups.length === 1 && isTaken === js.FALSE && codecs.length + scalars.length === 0 ? groups : [];
  if (only?.container === "record" && only.node.kind === "tag" && !ownKeysOf(only.candidates))
    return tagCheck(only.node, { table, codecs, name: nameOf(union) });
  const ofNoMember = asUnknownCase(mismatchCheck(expectationOf(union), table), enumValuesOf(union), table);
  const mismatch = byBareTag(union, byRule(scalars, js.literal(table.add(ofNoMember)), table), table);
  // What a codec finds inside an object says more than the list of the union's members.
  const last =
    codecs.length > 0
      ? js.choose(
          js.and(js.isType(wire, "object"), js.not(js.is(wire, null))),
          js.literal(table.add(closestCheck(attemptsOf(codecs, table), table))),
          mismatch,
        )
      : mismatch;
  const byKind = groups.reduceRight((otherwise, { container, candidates, node }) => {
    const isOfContainer = container === "array" ? isArray(wire, routine) : routine.help("isObject", wire);
    const check = nodeCheck(node, { table, codecs, name: nameOf(union) });
    const row = table.add(codecs.length === 0 ? afterUnknownKey(candidates, check, table) : check);
    return js.choose(isOfContainer, js.literal(row), otherwise);
  }, last);
  return table.check("chosenCheck", table.lambda(js.choose(isTaken, js.UNDEFINED, byKind)));
}

/**
 * Builds an expression that gives the row for a refused string or number. If only one member takes that kind of value
 * and it has rules, that member reports the broken rule. Any other input gets `otherwise`.
 */
function byRule(scalars: readonly Candidate[], otherwise: js.Expression, table: Table): js.Expression {
  return (["string", "number"] as const).reduce((later, kind) => {
    const [only, ...others] = scalars.filter(({ shape }) => kindsOf(shape, "wire").includes(kind));
    if (!only?.shape.rules || others.length > 0) return later;
    const { routine } = table;
    const seen = roundsLongIntegers(only.shape)
      ? routine.help("rounded", routine.input, routine.unit.textMode())
      : routine.input;
    const isOwn = mayKeepLongIntegers(only.shape) ? isOfKind(kind, seen, routine) : js.isType(seen, kind);
    return js.choose(isOwn, js.literal(table.rowOf(only.shape)), later);
  }, otherwise);
}

function nodeCheck(node: Node, search: Search): Use {
  const { table, codecs } = search;
  if (node.kind === "tag") return tagCheck(node, search);
  if (node.kind === "externalTag") return tagKeyCheck(node, search);
  const check = closestCheck(
    [...attemptsOf([...node.chosen, ...codecs], table), ...unselectedAttempts(node, table)],
    table,
  );
  return codecs.length + node.others.length === 0 ? afterNestedTag(node.chosen, check, table) : check;
}

function tagCheck(byTag: TagNode, search: Search): js.Expression {
  const { table } = search;
  const cases = casesOf(byTag, table);
  return table.check("tagCheck", byTag.key, otherTagCheck(byTag, search), ...cases);
}

function tagKeyCheck(byKey: ExternalTagNode, search: Search): Use {
  const { table, codecs } = search;
  const otherwise = otherKeyCheck(byKey, search);
  const coded = codedKeysOf(byKey).flatMap((key) => [
    key,
    codecs.length > 0 ? closestCheck(attemptsOf(codecs, table), table) : otherwise,
  ]);
  return table.check("tagKeyCheck", otherwise, ...casesOf(byKey, table), ...coded);
}

/** Returns a flat list in which each value of the tag is followed by its check. */
function casesOf({ branches }: TagNode | ExternalTagNode, table: Table): Use[] {
  return branches.flatMap(({ values, node }) => {
    const check = soleCheck(node, table) ?? nodeCheck(node, { table, codecs: [] });
    const use = values.length === 1 ? check : table.add(check);
    return values.flatMap((value) => [js.literal(value), use]);
  });
}

/** Returns the check of the member that a tag has selected, or `undefined` unless the tag selects exactly one. */
function soleCheck(node: Node, table: Table): Use | undefined {
  if (node.kind !== "shortlist" || node.chosen.length !== 1) return undefined;
  const [bystander] = unselectedAttempts(node, table);
  const check = table.inPlace(node.chosen[0].shape);
  return bystander ? table.check("unlessCheck", bystander.row, check) : check;
}

function chosenIn(node: Node): Candidate[] {
  return [...new Set(shortlistsOf(node).flatMap(({ chosen }) => chosen))];
}

/**
 * Builds the check for an object that has no known tag as a key, or has several. A member without a tag reports the
 * issues if the object has a key that only such members declare.
 */
function otherKeyCheck(byKey: ExternalTagNode, { table, codecs, name }: Search): Use {
  const left = chosenIn(byKey.otherwise);
  const tagged = byKey.branches.flatMap(({ node }) => chosenIn(node));
  const unchosen = (): Attempt => ({
    row: nodeCheck(byKey.otherwise, { table, codecs: [] }),
    score: () => dictionaryScore(left, keysScore(left, tagged, table.routine), table.routine),
  });
  const ofCodecs = codecs.map((codec) => attemptsOf([codec, ...tagged, ...left], table)[0]);
  // An external catch-all reports wrong keys itself.
  const wrong = left.some(({ shape }) => isExternal(shape))
    ? []
    : [{ row: wrongKeysCheck(tagged, name, table), score: () => js.literal(0.5) }];
  return closestCheck([...(left.length > 0 ? [unchosen()] : []), ...ofCodecs, ...wrong], table);
}

/** Builds the check for a tag that no branch names. The tag is reported as wrong unless a remaining member takes it. */
function otherTagCheck(byTag: TagNode, { table, codecs, name }: Search): Use {
  const { routine } = table;
  const { key, branches, otherwise } = byTag;
  const left = chosenIn(otherwise);
  const slots = left.flatMap(({ shape }) => slotsOf(shape, "wire").filter(({ keys }) => keys.includes(key)));
  const wide = unionOf(
    slots.map(({ shape }) => shape),
    { origin: routine.plan.root.origin },
  );
  const tags = branches.flatMap(({ values }) => values);
  const wrongTag =
    slots.length > 0
      ? table.check("wrongKeyCheck", key, expectationOf(wide, tags))
      : table.check("wrongKeyCheck", key, listValues(tags), name, isSoleTag(tags) || undefined);

  const tag = valueAt([key], routine);
  const isMissing = js.is(tag, undefined);
  const tagged = branches.flatMap(({ node }) => chosenIn(node));
  const isOnlyTags = slots.length === left.length && !slots.some(mayBeAbsent);
  // A field that some members only forbid, as with `store?: never`, is hardly a tag. So a member that gets further into
  // the input gives the better issue.
  const isForbiddenField = tags.every((value) => value === undefined) && slots.length > 0;
  const unchosen: Attempt[] =
    left.length === 0
      ? unselectedAttempts(otherwise as Shortlist, table)
      : [
          {
            row: nodeCheck(otherwise, { table, codecs: [] }),
            score: () => {
              const takesTag = js.or(
                ...[...new Set(slots.map(({ shape }) => shape))].map((shape) => fits(shape, "wire", tag, routine)),
              );
              return js.choose(
                js.and(js.not(isMissing), takesTag),
                js.literal(OWN_TAG),
                isForbiddenField
                  ? js.literal(WRONG_TAG)
                  : dictionaryScore(left, keysScore(left, tagged, routine), routine),
              );
            },
          },
        ];
  const wrong = {
    row: asUnknownCase(wrongTag, tags, table),
    score: () =>
      isOnlyTags
        ? js.literal(WRONG_TAG)
        : js.choose(isMissing, keysScore(tagged, left, routine), js.literal(WRONG_TAG)),
  };
  const ofCodecs = codecs.map((codec) => attemptsOf([codec, ...tagged, ...left], table)[0]);
  return closestCheck(isForbiddenField ? [wrong, ...unchosen, ...ofCodecs] : [...unchosen, ...ofCodecs, wrong], table);
}

/**
 * Returns an attempt for the members that may fit although the tag did not select them. If one of them fits, there is
 * no issue. Their own faults are never reported.
 */
function unselectedAttempts({ others }: Shortlist, table: Table): Attempt[] {
  if (others.length === 0) return [];
  const rows = others.map(({ shape }) => table.rowOf(shape));
  return [
    {
      row: rows.length === 1 ? rows[0] : table.add(table.check("closestCheck", table.list(rows))),
      score: () => js.literal(-Infinity),
    },
  ];
}

function closestCheck(attempts: readonly Attempt[], table: Table): Use {
  if (attempts.length === 1) return attempts[0].row;
  const scores = attempts.map(({ score }) => score());
  const tells = scores.some((score) => !js.areSame(score, scores[0]));
  return table.check(
    "closestCheck",
    table.list(attempts.map(({ row }) => row)),
    tells ? table.lambda(js.list(scores)) : undefined,
  );
}

function attemptsOf(candidates: readonly Candidate[], table: Table): Attempt[] {
  return candidates.map((one) => ({
    row: table.rowOf(one.shape),
    score: () => {
      const { routine } = table;
      const shared = keysSharedBy(candidates);
      const keys = [...new Set(keysOf(one))].filter((key) => !shared.has(key));
      return js.choose(
        hasOwnTag(one, candidates, routine),
        js.literal(OWN_TAG),
        // A codec does not say which keys it has on the wire.
        one.shape.kind === "codec"
          ? js.literal(NaN)
          : dictionaryScore([one], isDictionary(one.shape) ? js.literal(-1) : countOf(keys, routine), routine),
      );
    },
  }));
}
