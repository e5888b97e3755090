export const sorts = ["new", "old", "best"];
export const truthy = ["true", "1", "on", "yes"];
export const falsy = ["false", "0", "off", "no"];

export const flags = new Map([...truthy.map((word) => [word, true]), ...falsy.map((word) => [word, false])]);

export const asList = (value) => (typeof value === "string" ? [value] : value);

/** No peer takes a `URLSearchParams`, and `Object.fromEntries` would lose a repeated key. */
export function fromSearchParams(parse) {
  return (params) => {
    const query = {};
    params.forEach((value, key) => {
      const earlier = query[key];
      query[key] = earlier === undefined ? value : [...asList(earlier), value];
    });
    return parse(query);
  };
}
