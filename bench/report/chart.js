import { contenders } from "../contenders/index.js";

const rivals = contenders.filter(({ role }) => role === "limit" || role === "peer");
// The Okabe-Ito palette, which stays distinct to the colour-blind.
const colours = ["#000000", "#0072b2", "#d55e00", "#009e73", "#e69f00", "#cc79a7", "#56b4e9", "#999999"];
const [width, left, right, top, rowHeight] = [920, 250, 890, 84, 34];

/** A row for each workload, with a dot for each rival's time over ours, on a logarithmic axis. */
export function drawChart(results) {
  const rows = results.map(({ workload, times }) => ({
    title: workload.title.replaceAll("`", ""),
    powers: rivals.map(({ name }) => (name in times ? Math.log2(times[name] / times.ours) : undefined)),
  }));
  const allPowers = rows.flatMap(({ powers }) => powers).filter((power) => power !== undefined);
  const [least, most] = [Math.floor(Math.min(-1, ...allPowers)), Math.ceil(Math.max(1, ...allPowers))];
  const xOf = (power) => Math.round(left + ((power - least) / (most - least)) * (right - left));
  const bottom = top + rows.length * rowHeight;
  const height = bottom + 32;

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="13">`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    `<rect x="${left}" y="${top}" width="${xOf(0) - left}" height="${bottom - top}" fill="#fdecea"/>`,
    text(16, 26, "start", "Time over derive-converter's: a dot in the red band is faster, one to its right slower"),
    ...rivals.map(drawLegendEntry),
    ...Array.from({ length: most - least + 1 }, (_, index) => drawTick(least + index, xOf, bottom)),
    ...rows.map((row, index) => drawRow(row, top + (index + 0.5) * rowHeight, xOf)),
    "</svg>\n",
  ].join("\n");
}

function drawLegendEntry({ title }, index) {
  const x = left + index * 80;
  return dot(x, 56, index) + text(x + 9, 60, "start", title);
}

function drawTick(power, xOf, bottom) {
  const stroke = power === 0 ? "#000" : "#e4e4e4";
  const line = `<path d="M${xOf(power)} ${top}V${bottom}" stroke="${stroke}"/>`;
  return line + text(xOf(power), bottom + 18, "middle", `${2 ** power}×`);
}

function drawRow({ title, powers }, y, xOf) {
  // Each rival has its own height in the row, so that equal times do not hide each other.
  const heightOf = (index) => y + (index - (rivals.length - 1) / 2) * 3;
  const dots = powers.map((power, index) => (power === undefined ? "" : dot(xOf(power), heightOf(index), index)));
  const rule = `<path d="M16 ${y + rowHeight / 2}H${right}" stroke="#e4e4e4"/>`;
  return rule + text(left - 12, y + 4, "end", title) + dots.join("");
}

function dot(x, y, index) {
  const paint = rivals[index].role === "limit" ? `fill="#fff" stroke="${colours[index]}"` : `fill="${colours[index]}"`;
  return `<circle cx="${x}" cy="${y}" r="4.5" ${paint}/>`;
}

function text(x, y, anchor, content) {
  return `<text x="${x}" y="${y}" text-anchor="${anchor}">${content}</text>`;
}
