// Each list has its own loop: one shared loop would see every kind of array, and box the numbers that it reads.
const maxDepth = 1000;

export function readGeoJson(wire) {
  if (!isGeoJsonObject(wire)) return undefined;
  if (wire.type === "FeatureCollection") return areFeatures(wire.features) ? wire : undefined;
  return (wire.type === "Feature" ? isFeature(wire) : isGeometry(wire, 0)) ? wire : undefined;
}

function isGeoJsonObject(wire) {
  if (typeof wire !== "object" || wire === null || Array.isArray(wire)) return false;
  const { bbox } = wire;
  return bbox === undefined || (isPosition(bbox) && (bbox.length === 4 || bbox.length === 6));
}

function areFeatures(list) {
  if (!Array.isArray(list)) return false;
  for (let index = 0; index < list.length; index++) if (!isFeature(list[index])) return false;
  return true;
}

function isFeature(wire) {
  if (!isGeoJsonObject(wire) || wire.type !== "Feature") return false;
  const { id, properties } = wire;
  return (
    (id === undefined || typeof id === "string" || typeof id === "number") &&
    typeof properties === "object" &&
    !Array.isArray(properties) &&
    isGeometry(wire.geometry, 0)
  );
}

function isGeometry(wire, depth) {
  if (!isGeoJsonObject(wire)) return false;
  switch (wire.type) {
    case "Point":
      return isPosition(wire.coordinates);
    case "MultiPoint":
    case "LineString":
      return isLine(wire.coordinates);
    case "MultiLineString":
    case "Polygon":
      return areLines(wire.coordinates);
    case "MultiPolygon":
      return arePolygons(wire.coordinates);
    case "GeometryCollection":
      return depth < maxDepth && areGeometries(wire.geometries, depth + 1);
    default:
      return false;
  }
}

function areGeometries(list, depth) {
  if (!Array.isArray(list)) return false;
  for (let index = 0; index < list.length; index++) if (!isGeometry(list[index], depth)) return false;
  return true;
}

function arePolygons(list) {
  if (!Array.isArray(list)) return false;
  for (let index = 0; index < list.length; index++) if (!areLines(list[index])) return false;
  return true;
}

function areLines(list) {
  if (!Array.isArray(list)) return false;
  for (let index = 0; index < list.length; index++) if (!isLine(list[index])) return false;
  return true;
}

function isLine(list) {
  if (!Array.isArray(list)) return false;
  for (let index = 0; index < list.length; index++) if (!isPosition(list[index])) return false;
  return true;
}

function isPosition(list) {
  if (!Array.isArray(list)) return false;
  if (list.length === 2) return typeof list[0] === "number" && typeof list[1] === "number";
  for (let index = 0; index < list.length; index++) if (typeof list[index] !== "number") return false;
  return true;
}
