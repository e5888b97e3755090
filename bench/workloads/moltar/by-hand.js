import { isBoolean, isRecord } from "../kinds.js";

function isReport(wire) {
  return (
    isRecord(wire) &&
    typeof wire.altitude === "number" &&
    typeof wire.temperature === "number" &&
    typeof wire.ceiling === "number" &&
    typeof wire.station === "string" &&
    typeof wire.remarks === "string" &&
    isBoolean(wire.automatic) &&
    isWind(wire.wind)
  );
}

function isWind(wire) {
  return (
    isRecord(wire) && typeof wire.direction === "string" && typeof wire.knots === "number" && isBoolean(wire.gusting)
  );
}

function countKeys(record) {
  let count = 0;
  for (const key in record) if (Object.prototype.hasOwnProperty.call(record, key)) count++;
  return count;
}

export function readKeeping(wire) {
  return isReport(wire) ? wire : undefined;
}

export function readRejecting(wire) {
  return isReport(wire) && countKeys(wire) === 7 && countKeys(wire.wind) === 3 ? wire : undefined;
}

export function readStripping(wire) {
  if (!isReport(wire)) return undefined;
  const { altitude, temperature, ceiling, station, remarks, automatic } = wire;
  const { direction, knots, gusting } = wire.wind;
  return { altitude, temperature, ceiling, station, remarks, automatic, wind: { direction, knots, gusting } };
}
