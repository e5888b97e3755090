// The rule by which a union chooses among the records or the arrays that fit: the one that accounts for most of the value.
//
// 1. A member comes last if it leaves a gap: a part that it takes without accounting for it, where another member does.
// 2. A member with a required literal, where another member is wide, wins.
// 3. The member that declares most of the value's keys wins. Under "keep", a dictionary of `unknown` counts none.
// 4. The first member wins.
//
// "Another member" is any that no tag rules out, whether it fits or not. In a few corners these words can be read
// strictly or loosely, so each member is judged both ways. Where that changes the winner, the choice is left open.
const { own, partsOf } = require("./parts");
const { membersOf } = require("./shapes");

/**
 * `judge(candidate, isLoose)` gives `{ hasGap, hasLiteral, keys }`. A candidate that `isDoubtful` may not fit after all,
 * so it beats no other.
 */
function bestOf(candidates, judge, winsTie = (one, other) => candidates.indexOf(one) < candidates.indexOf(other)) {
  if (candidates.length < 2) return candidates;
  const standings = candidates.map((candidate) => {
    const [strict, loose] = [judge(candidate, false), judge(candidate, true)];
    return {
      candidate,
      atBest: [!strict.hasGap, loose.hasLiteral, loose.keys],
      atWorst: [!loose.hasGap, strict.hasLiteral, strict.keys],
    };
  });
  const beats = (one, other) => {
    const lead = one.atWorst.map((score, at) => score - other.atBest[at]).find(Boolean);
    return !one.candidate.isDoubtful && (lead ? lead > 0 : winsTie(one.candidate, other.candidate));
  };
  return standings
    .filter((one) => !standings.some((other) => other !== one && beats(other, one)))
    .map(({ candidate }) => candidate);
}

/** Whether a part that `member` declares counts as a key. An entry of `unknown` does only where undeclared keys are not kept. */
function isCounted(member, { type, field }) {
  const isEntry = !field && member.kind === "record";
  return !isEntry || member.unknownKeys !== "keep" || membersOf(type)[0]?.kind !== "unknown";
}

/** Whether `member` keeps `key` as an entry of `unknown`, which is not counted. */
function keepsUncounted(member, key) {
  const isUncounted = (part) => part.key === key && part.type && !isCounted(member, part);
  return member.kind === "record" && partsOf(member, { [key]: 0 }).some(isUncounted);
}

/** The same, but a field of `member` may have the key too. */
function mayKeepUncounted(member, key) {
  return member.kind === "record" && keepsUncounted({ ...member, fields: [] }, key);
}

/** Whether one of `others` would keep an entry of `value` that is under one of `keys`, and gain nothing by that. */
function keepsEntry(others, value, keys, isLoose) {
  const keeps = isLoose ? mayKeepUncounted : keepsUncounted;
  return keys.some((key) => own(value, key) !== undefined && others.some((other) => keeps(other, key)));
}

module.exports = { bestOf, isCounted, keepsEntry };
