// The formats of JSON Schema. No pattern here has two ways to match one text, so each takes linear time.

/** RFC 3339. */
export function isDate(text: string): boolean {
  const match = /^(\d{4})-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/.exec(text);
  if (!match) return false;
  const [, year, month, day] = match.map(Number);
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return day <= (month === 2 ? (isLeap ? 29 : 28) : [4, 6, 9, 11].includes(month) ? 30 : 31);
}

/** RFC 3339. A leap second is allowed only as the last second of a day in UTC. */
export function isTime(text: string): boolean {
  const match = /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:[Zz]|([+-])([01]\d|2[0-3]):([0-5]\d))$/.exec(text);
  if (!match) return false;
  const [, hour, minute, second, sign, zoneHour = 0, zoneMinute = 0] = match;
  const offset = (sign === "-" ? -1 : 1) * (+zoneHour * 60 + +zoneMinute);
  return second !== "60" || (+hour * 60 + +minute - offset + 1441) % 1440 === 0;
}

export function isDateTime(text: string): boolean {
  return (text[10] === "T" || text[10] === "t") && isDate(text.slice(0, 10)) && isTime(text.slice(11));
}

/**
 * RFC 3339, appendix A. Weeks cannot be combined with other units. Other units come in order, and none may be skipped
 * between two that are given, so `P1Y2D` is invalid.
 */
export function isDuration(text: string): boolean {
  return /^P(?:#W|(?!$)(?:#Y(?:#M(?:#D)?)?|#M(?:#D)?|#D)?(?:T(?:#H(?:#M(?:#S)?)?|#M(?:#S)?|#S))?)$/.test(
    text.replace(/#/g, "?").replace(/\d+/g, "#"),
  );
}

/** RFC 1123. */
export function isHostname(text: string): boolean {
  let start = 0;
  for (let index = 0; index <= text.length; index++) {
    const code = index < text.length ? text.charCodeAt(index) : 46;
    if (code === 46) {
      if (index === start || index - start > 63 || text.charCodeAt(index - 1) === 45) return false;
      start = index + 1;
    } else if (!(
      ((code | 32) >= 97 && (code | 32) <= 122) ||
      (code >= 48 && code <= 57) ||
      (code === 45 && index > start)
    )) {
      return false;
    }
  }
  return text.length <= 253;
}

export const PLAIN_EMAIL = /^[\w+-]+(?:\.[\w+-]+)*@[A-Za-z\d]+(?:[.-][A-Za-z\d]+)*$/;

/** RFC 5321, with its limits on length. */
export function isEmail(text: string): boolean {
  if (text.length > 254) return false;
  // Most addresses are of this plain kind, and too short for any part to pass its limit.
  if (text.length < 66 && PLAIN_EMAIL.test(text)) return true;
  const at = text.lastIndexOf("@");
  const [local, domain] = [text.slice(0, at), text.slice(at + 1)];
  if (at < 1 || at > 64) return false;
  if (!/^[\w!#-'*+/=?^`{-~-]+(?:\.[\w!#-'*+/=?^`{-~-]+)*$|^"(?:[ !#-[\]-~]|\\[ -~])*"$/.test(local)) return false;
  if (!domain.startsWith("[") || !domain.endsWith("]")) return isHostname(domain);
  return /^\[IPv6:/i.test(domain) ? isIpv6(domain.slice(6, -1)) : isIpv4(domain.slice(1, -1));
}

export function isIpv4(text: string): boolean {
  return text.length <= 15 && /^(?:(?:25[0-5]|(?:2[0-4]|1\d|[1-9])?\d)\.){4}$/.test(`${text}.`);
}

/** RFC 4291. The last two groups may be written as an IPv4 address. */
export function isIpv6(text: string): boolean {
  if (text.length > 45) return false;
  const last = text.slice(text.lastIndexOf(":") + 1);
  const halves = (isIpv4(last) ? `${text.slice(0, -last.length)}0:0` : text).split("::");
  const groups = halves.flatMap((half) => (half === "" ? [] : half.split(":")));
  const isWhole = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return isWhole && groups.every((group) => /^[\dA-Fa-f]{1,4}$/.test(group));
}

/** RFC 3986, with a scheme. */
export function isUri(text: string): boolean {
  const match = /^[A-Za-z][A-Za-z\d+.-]*:(?:\/\/([^/?#]*))?/.exec(text);
  if (!match || /[^\w!#-/:;=?@[\]~]|%(?![\dA-Fa-f]{2})/.test(text)) return false;
  const rest = text.slice(match[0].length);
  if (/[[\]]/.test(rest) || rest.indexOf("#") !== rest.lastIndexOf("#")) return false;
  const authority = match[1] ?? "";
  const at = authority.indexOf("@");
  const host = /^(?:\[([^\]]*)\]|[^:@[\]]*)(?::\d*)?$/.exec(authority.slice(at + 1));
  if (!host || /[[\]]/.test(authority.slice(0, at + 1))) return false;
  return host[1] === undefined || isIpv6(host[1]) || /^[Vv][\dA-Fa-f]+\.[^%@[]+$/.test(host[1]);
}

export function isUuid(text: string): boolean {
  return /^[\dA-Fa-f]{8}(?:-[\dA-Fa-f]{4}){3}-[\dA-Fa-f]{12}$/.test(text);
}

/** Tells whether a number, a `bigint` or a string of digits is a signed 64-bit integer. */
export function isInt64(value: string | number | bigint): boolean {
  const isWhole =
    typeof value === "string" ? /^-?\d{1,19}$/.test(value) : typeof value === "bigint" || Number.isInteger(value);
  return isWhole && BigInt.asIntN(64, BigInt(value)) === BigInt(value);
}
