/** The shortest way from `root` to each shape that it holds, as in `Order.lines[].price`. */
export function waysFrom<S>(
  root: S,
  start: string,
  eachPart: (shape: S, visit: (part: S, step: string) => S) => unknown,
): Map<S, string> {
  const ways = new Map([[root, start]]);
  for (const [shape, way] of ways) {
    eachPart(shape, (part, step) => {
      if (!ways.has(part)) ways.set(part, way + showStep(step));
      return part;
    });
  }
  return ways;
}

/** A field whose name is no identifier is shown in brackets. */
export function showStep(step: string): string {
  return /^(?!\.)|^\.[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(step) ? step : `[${JSON.stringify(step.slice(1))}]`;
}

/** As in `.lines[0].price`. */
export function showPath(path: readonly (string | number)[]): string {
  return path.map((step) => (typeof step === "number" ? `[${step}]` : showStep(`.${step}`))).join("");
}

/** As in ` at lines[0].price`, and nothing for the whole value. */
export function showPlace(path: readonly (string | number)[]): string {
  return path.length > 0 ? ` at ${showPath(path).replace(/^\./, "")}` : "";
}
