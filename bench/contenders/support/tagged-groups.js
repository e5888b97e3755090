/**
 * Some peers dispatch on a tag only where they are told it, and where no two cases share a value. This sorts the
 * members of a union into as few such groups as it can, and returns the schemas of the groups and of the other members.
 */
export function withTaggedGroups(members, visit, tagged) {
  const tag = commonestTag(members);
  const groups = [];
  const others = [];
  for (const member of members) {
    const value = tagsOf(member).get(tag);
    if (value === undefined) {
      others.push(member);
      continue;
    }
    if (groups.every((group) => group.has(value))) groups.push(new Map());
    groups.find((group) => !group.has(value)).set(value, member);
  }
  const schemaOf = (cases) => (cases.length === 1 ? cases[0] : tagged(tag, cases));
  return [...groups.map((group) => schemaOf([...group.values()].map(visit))), ...others.map(visit)];
}

function commonestTag(members) {
  const keys = members.flatMap((member) => [...tagsOf(member).keys()]);
  const countOf = (key) => keys.filter((other) => other === key).length;
  return [...new Set(keys)].sort((a, b) => countOf(b) - countOf(a))[0];
}

function tagsOf({ fields = [] }) {
  const isTag = ({ optional, value: { values } }) => !optional && values?.length === 1 && typeof values[0] === "string";
  return new Map(fields.filter(isTag).map(({ key, value }) => [key, value.values[0]]));
}
