import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { damaged, refusals, repeat, unchanged } from "../inputs.js";

export const types = `import type { GeoJSON } from "geojson";
export type Value = GeoJSON;
export type Wire = GeoJSON;
`;

const folder = join(dirname(createRequire(import.meta.url).resolve("world-countries")), "data");
const read = (name) => JSON.parse(readFileSync(join(folder, name), "utf8"));

// The feature in this published file has no `type`.
const malformed = "unk.geo.json";

export function cases({ scale }) {
  const names = readdirSync(folder).filter((name) => name.endsWith(".geo.json") && name !== malformed);
  const countries = names.map(read).map((country) => ({ ...country, features: repeat(country.features, scale) }));
  return unchanged(countries);
}

export function probes() {
  const country = read("lux.geo.json");
  const geometry = ["features", 0, "geometry"];
  const nested = { type: "GeometryCollection", geometries: [{ type: "Point", coordinates: [6, 49.5] }] };
  return [
    { input: nested },
    ...refusals(
      read(malformed),
      damaged(country, [...geometry, "coordinates", 0, 3, 1], "49.5"),
      damaged(country, [...geometry, "type"], "MultiPolygon"),
      damaged(country, ["bbox"], [1, 2, 3]),
      damaged(nested, ["geometries", 0, "coordinates"], {}),
      [],
      null,
    ),
  ];
}
