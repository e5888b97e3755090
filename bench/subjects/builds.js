import { fruit, github, inferred, intersectedUnions, stripe, whole } from "./sources.js";

/**
 * The rows of the build table, in groups that `--only` names. Each of a group's `runs` is a new process that compiles
 * its `files` in turn. `title` is for the first file, and `laterTitle` for the median of the others. `overFirst` also
 * gives the time as a multiple of the group's first. In a group that has `refused` in its name, `too-large` is expected.
 */
export const builds = [
  {
    name: "build-small",
    runs: [
      {
        title: "The first file with a small converter",
        laterTitle: "Each later one",
        files: Array.from({ length: 21 }, (_, index) => fruit("fruit", index)),
      },
    ],
  },
  {
    name: "build-inferred",
    runs: [
      {
        title: "The first file with a `z.infer`, which loads TypeScript",
        laterTitle: "A later one",
        files: [inferred, inferred],
      },
    ],
  },
  {
    name: "build-webhooks",
    runs: [
      { title: "`fromJs` of `WebhookEvent`", files: [github({ "{ fromJs }": "GitHub.WebhookEvent" })] },
      {
        title: "`fromJs` of `Open<WebhookEvent>`",
        files: [github({ "{ fromJs }": "Open<GitHub.WebhookEvent>" })],
        overFirst: true,
      },
    ],
  },
  {
    name: "build-stripe",
    runs: [
      { title: "The whole converter of `Stripe.Event`", files: [stripe("Stripe.Event")] },
      { title: "The whole converter of `Open<Stripe.Event>`", files: [stripe("Open<Stripe.Event>")], overFirst: true },
    ],
  },
  {
    name: "build-maplibre",
    runs: [
      {
        title: "The whole converter of MapLibre's `StyleSpecification`",
        files: [whole('import("@maplibre/maplibre-gl-style-spec").StyleSpecification')],
      },
    ],
  },
  {
    name: "build-refused",
    runs: [
      { title: "Refusing `Open<Recipe>` of schema-dts", files: [whole('Open<import("schema-dts").Recipe>')] },
      { title: "Refusing an intersection of 12 unions of two records", files: [whole(intersectedUnions(12))] },
    ],
  },
];
