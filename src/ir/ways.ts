/** Finds the shortest path from `root` to each shape inside it, such as `Order.lines[].price`. */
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

/** Formats one step of a path. A field name that is not an identifier goes in brackets, as in `["user-id"]`. */
export function showStep(step: string): string {
  return /^(?!\.)|^\.[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(step) ? step : `[${JSON.stringify(step.slice(1))}]`;
}

/** Formats a path, as in `.lines[0].price`. */
export function showPath(path: readonly (string | number)[]): string {
  return path.map((step) => (typeof step === "number" ? `[${step}]` : showStep(`.${step}`))).join("");
}

/** Formats a path for the end of a message, as in ` at lines[0].price`. An empty path gives an empty string. */
export function showPlace(path: readonly (string | number)[]): string {
  return path.length > 0 ? ` at ${showPath(path).replace(/^\./, "")}` : "";
}
