// The unions of records to which `Open` adds no case, and the fields that might have been their tag.
const literalsOf = (shape) =>
  (shape.kind === "union" ? shape.members.map((member) => member.shape) : [shape]).filter(
    ({ kind, value }) => kind !== "undefined" && kind !== "catch" && value !== null,
  );
const isCatch = (shape) =>
  shape.kind === "catch" ||
  (shape.kind === "union" && shape.members.length > 0 && shape.members.every((member) => isCatch(member.shape)));

/** The fields that every record has as strings or numbers that are not the same in all. */
function tagsOf(records) {
  return records[0].fields
    .map(({ name }) => name)
    .filter((name) => {
      const fields = records.map((record) => record.fields.find((field) => field.name === name));
      const literals = fields.every(Boolean) ? fields.map(({ shape }) => literalsOf(shape)) : [];
      const isTag = literals.flat().every(({ kind, value }) => kind === "literal" && typeof value !== "boolean");
      return (
        isTag &&
        new Set(
          literals.map((all) =>
            all
              .map(({ value }) => value)
              .sort()
              .join(),
          ),
        ).size > 1
      );
    });
}

/** Adds each union of records among `shapes` to `unions`, by where it is written: "open", or the names of its tags. */
function noteUnions(shapes, unions) {
  for (const { kind, members, origin } of shapes) {
    const records =
      kind === "union" ? members.map(({ shape }) => shape).filter((shape) => shape.kind === "record") : [];
    if (records.length < 2) continue;
    const isOpen = records.some(({ fields }) => fields.length === 1 && isCatch(fields[0].shape));
    unions.set(`${origin.source.path}:${origin.start}`, isOpen ? "open" : tagsOf(records));
  }
}

module.exports = { noteUnions };
