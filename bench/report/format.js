function threeDigits(number) {
  return number.toLocaleString("en", { maximumSignificantDigits: 3 });
}

function withUnit(number, units) {
  const power = Math.max(
    0,
    units.findLastIndex((unit, index) => number >= 1000 ** index),
  );
  return `${threeDigits(number / 1000 ** power)} ${units[power]}`;
}

export function duration(nanoseconds) {
  return withUnit(nanoseconds, ["ns", "µs", "ms", "s"]);
}

export function bytes(count) {
  return withUnit(count, ["B", "kB", "MB", "GB"]);
}

export function ratio(number) {
  return `${number >= 0.1 && number < 10 ? number.toFixed(2) : threeDigits(number)}×`;
}

export function table(heading, rows) {
  const line = (cells) => `| ${heading.map((_, index) => cells[index] ?? "").join(" | ")} |`;
  return [heading, heading.map(() => "---"), ...rows].map(line).join("\n");
}
