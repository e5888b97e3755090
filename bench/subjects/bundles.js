import { estree, fruit, github, slack, untagged } from "./sources.js";

const fruits = `["Apple", "miniCoconut", "Watermelon"]`;
const fruitChecks = {
  Valibot: `import * as v from "valibot"; export default v.safeParser(v.picklist(${fruits}));`,
  "Zod Mini": `import * as z from "zod/mini"; export default z.enum(${fruits});`,
  Sury: `import * as S from "sury"; export default S.parseAsResult(S.union(${fruits}));`,
  Zod: `import * as z from "zod"; export default z.enum(${fruits});`,
  TypeBox: `import { Compile } from "typebox/schema"; export default Compile({ enum: ${fruits} });`,
  Ajv: `import Ajv from "ajv"; export default new Ajv().compile({ enum: ${fruits} });`,
  ArkType: `import { type } from "arktype"; export default type.enumerated(...${fruits});`,
};

const typiaEstree = (call) => `import typia from "typia";
import type { Program } from "estree";
export default typia.${call}<Program>();
`;

const tenEvents = "Opened Closed Reopened Edited Deleted Assigned Unassigned Labeled Unlabeled Locked"
  .split(" ")
  .map((action) => `GitHub.Issues${action}Event`);

/**
 * The rows of the size table, in groups that `--only` names. A row's `tool` expands its `code`, and `overFirst` also
 * gives its size as a multiple of the group's first.
 */
export const bundles = [
  {
    name: "size-fruits",
    rows: [
      { title: "Three fruits: `toJs` and `fromJs`", tool: "ours", code: fruit("{ toJs, fromJs }") },
      { title: "Three fruits: the whole converter", tool: "ours", code: fruit("converter") },
      ...Object.entries(fruitChecks).map(([peer, code]) => ({ title: `${peer}'s bare check`, tool: "none", code })),
    ],
  },
  {
    name: "size-json",
    rows: [
      {
        title: "Three fruits: `parseJson` and `toJson`",
        tool: "ours",
        code: fruit("{ parseJson, toJson }", "", "{ json: true }"),
      },
    ],
  },
  {
    name: "size-estree",
    rows: [
      { title: "ESTree's `Program`: `fromJs`", tool: "ours", code: estree("{ fromJs }") },
      { title: "ESTree's `Program`: the whole converter", tool: "ours", code: estree("converter") },
      { title: "typia's bare check", tool: "typia", code: typiaEstree("createIs") },
      { title: "typia's validator, with issues", tool: "typia", code: typiaEstree("createValidate") },
    ],
  },
  {
    name: "size-slack",
    rows: [
      { title: "`SlackEvent`: `fromJs`", tool: "ours", code: slack("{ fromJs }") },
      { title: "`SlackEvent`: the whole converter", tool: "ours", code: slack("converter") },
      { title: "`SlackEvent`: the same with `json: true`", tool: "ours", code: slack("converter", "{ json: true }") },
    ],
  },
  {
    name: "size-ten",
    rows: [
      {
        title: "Ten of GitHub's issue events: one converter of a tuple",
        tool: "ours",
        code: github({ all: `[${tenEvents}]` }),
      },
      {
        title: "Ten of GitHub's issue events: ten converters in one file",
        tool: "ours",
        code: github(Object.fromEntries(tenEvents.map((type, index) => [`event${index}`, type]))),
        overFirst: true,
      },
    ],
  },
  {
    name: "size-untagged",
    rows: [
      { title: "A union of 30 untagged snake_case records", tool: "ours", code: untagged(30) },
      { title: "A union of 300", tool: "ours", code: untagged(300), overFirst: true },
    ],
  },
];
