import type { Shape } from "../ir/normal/shape";
import type { Problem } from "./diagnostic";

const OR_NOT_STRICT = "Or use jsonSchema: true, without the vendor's strict mode.";

export function noStrictSchema(why: "dictionary" | "tuple" | "unknown" | "file" | "root", shape: Shape): Problem {
  const problem = (message: string, remedy: string): Problem => ({
    code: "no-strict-schema",
    message,
    remedy: `${remedy} ${OR_NOT_STRICT}`,
  });
  switch (why) {
    case "dictionary":
      return problem(
        `A strict schema must list every key of an object, so it cannot describe ${shape.kind === "map" ? "a Map" : "a dictionary"}.`,
        "Declare each key as a field, or use an array of entries, such as { key: string; value: V }[].",
      );
    case "tuple":
      return problem(
        "A strict schema gives all the items of an array one type, so it cannot describe a tuple of mixed types.",
        "Use an object with a field for each item, such as { name: string; age: Int } for [string, Int].",
      );
    case "unknown":
      return problem(
        `A strict schema must give every value a type, so it cannot describe \`${shape.kind}\`.`,
        "Write the type that the model should give. If that is any JSON, ask for it as a string and parse it yourself.",
      );
    case "file":
      return problem(
        "A model writes JSON, so a strict schema cannot describe a file.",
        "Ask for the file's name or URL instead.",
      );
    case "root":
      return problem(
        "The root of a strict schema must be a single object type, and this type is not.",
        "Put the type in a field, as in deriveConverter<{ value: T }>.",
      );
  }
}
