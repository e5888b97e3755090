import { isRecord } from "../kinds.js";

const FIELD_COUNT = 4;
const TAGS = new Set([
  "click",
  "scroll",
  "keypress",
  "focus",
  "submit",
  "navigate",
  "search",
  "login",
  "logout",
  "signup",
  "purchase",
  "refund",
  "add_to_cart",
  "remove_from_cart",
  "share",
  "comment",
  "upload",
  "download",
  "video_started",
  "error",
]);

/** It keeps the unknown keys of a payload. Those beside the tag it lets pass and does not keep, which saves it work. */
export function readEvent(wire) {
  if (!isRecord(wire)) return undefined;
  let tag;
  for (const key in wire) {
    if (tag === undefined || !TAGS.has(tag)) tag = key;
    else if (TAGS.has(key)) return undefined;
  }
  const payload = wire[tag];
  const event = isRecord(payload) ? eventOf(tag, payload) : undefined;
  if (event === undefined) return undefined;
  let count = 0;
  // eslint-disable-next-line no-unused-vars
  for (const key in payload) count++;
  return count === FIELD_COUNT ? event : { ...payload, ...event };
}

// The test for a boolean is that of kinds.js, written out: so many calls would use up what V8 is willing to inline.
function eventOf(tag, p) {
  switch (tag) {
    case "click":
      return typeof p.x === "number" &&
        typeof p.y === "number" &&
        typeof p.target === "string" &&
        (p.double === true) | (p.double === false)
        ? { type: "click", x: p.x, y: p.y, target: p.target, double: p.double }
        : undefined;
    case "scroll":
      return typeof p.top === "number" &&
        typeof p.left === "number" &&
        typeof p.target === "string" &&
        (p.smooth === true) | (p.smooth === false)
        ? { type: "scroll", top: p.top, left: p.left, target: p.target, smooth: p.smooth }
        : undefined;
    case "keypress":
      return typeof p.key === "string" &&
        typeof p.code === "number" &&
        (p.shift === true) | (p.shift === false) &&
        (p.repeat === true) | (p.repeat === false)
        ? { type: "keypress", key: p.key, code: p.code, shift: p.shift, repeat: p.repeat }
        : undefined;
    case "focus":
      return typeof p.target === "string" &&
        typeof p.previous === "string" &&
        typeof p.at === "number" &&
        (p.visible === true) | (p.visible === false)
        ? { type: "focus", target: p.target, previous: p.previous, at: p.at, visible: p.visible }
        : undefined;
    case "submit":
      return typeof p.form === "string" &&
        typeof p.fields === "number" &&
        typeof p.at === "number" &&
        (p.valid === true) | (p.valid === false)
        ? { type: "submit", form: p.form, fields: p.fields, valid: p.valid, at: p.at }
        : undefined;
    case "navigate":
      return typeof p.from === "string" &&
        typeof p.to === "string" &&
        typeof p.at === "number" &&
        (p.replace === true) | (p.replace === false)
        ? { type: "navigate", from: p.from, to: p.to, replace: p.replace, at: p.at }
        : undefined;
    case "search":
      return typeof p.query === "string" &&
        typeof p.hits === "number" &&
        typeof p.page === "number" &&
        (p.exact === true) | (p.exact === false)
        ? { type: "search", query: p.query, hits: p.hits, page: p.page, exact: p.exact }
        : undefined;
    case "login":
      return typeof p.user === "string" &&
        typeof p.method === "string" &&
        typeof p.attempts === "number" &&
        (p.remember === true) | (p.remember === false)
        ? { type: "login", user: p.user, method: p.method, attempts: p.attempts, remember: p.remember }
        : undefined;
    case "logout":
      return typeof p.user === "string" &&
        typeof p.duration === "number" &&
        typeof p.reason === "string" &&
        (p.forced === true) | (p.forced === false)
        ? { type: "logout", user: p.user, duration: p.duration, forced: p.forced, reason: p.reason }
        : undefined;
    case "signup":
      return typeof p.email === "string" &&
        typeof p.plan === "string" &&
        typeof p.seats === "number" &&
        (p.trial === true) | (p.trial === false)
        ? { type: "signup", email: p.email, plan: p.plan, trial: p.trial, seats: p.seats }
        : undefined;
    case "purchase":
      return typeof p.order === "string" &&
        typeof p.cents === "number" &&
        typeof p.currency === "string" &&
        (p.gift === true) | (p.gift === false)
        ? { type: "purchase", order: p.order, cents: p.cents, currency: p.currency, gift: p.gift }
        : undefined;
    case "refund":
      return typeof p.order === "string" &&
        typeof p.cents === "number" &&
        typeof p.reason === "string" &&
        (p.partial === true) | (p.partial === false)
        ? { type: "refund", order: p.order, cents: p.cents, reason: p.reason, partial: p.partial }
        : undefined;
    case "add_to_cart":
      return typeof p.sku === "string" &&
        typeof p.quantity === "number" &&
        typeof p.cents === "number" &&
        (p.saved === true) | (p.saved === false)
        ? { type: "add_to_cart", sku: p.sku, quantity: p.quantity, cents: p.cents, saved: p.saved }
        : undefined;
    case "remove_from_cart":
      return typeof p.sku === "string" &&
        typeof p.quantity === "number" &&
        typeof p.remaining === "number" &&
        (p.undone === true) | (p.undone === false)
        ? { type: "remove_from_cart", sku: p.sku, quantity: p.quantity, remaining: p.remaining, undone: p.undone }
        : undefined;
    case "share":
      return typeof p.url === "string" &&
        typeof p.channel === "string" &&
        typeof p.recipients === "number" &&
        (p.signed === true) | (p.signed === false)
        ? { type: "share", url: p.url, channel: p.channel, recipients: p.recipients, signed: p.signed }
        : undefined;
    case "comment":
      return typeof p.post === "number" &&
        typeof p.text === "string" &&
        typeof p.author === "string" &&
        (p.edited === true) | (p.edited === false)
        ? { type: "comment", post: p.post, text: p.text, author: p.author, edited: p.edited }
        : undefined;
    case "upload":
      return typeof p.file === "string" &&
        typeof p.bytes === "number" &&
        typeof p.mime === "string" &&
        (p.resumed === true) | (p.resumed === false)
        ? { type: "upload", file: p.file, bytes: p.bytes, mime: p.mime, resumed: p.resumed }
        : undefined;
    case "download":
      return typeof p.file === "string" &&
        typeof p.bytes === "number" &&
        typeof p.millis === "number" &&
        (p.cached === true) | (p.cached === false)
        ? { type: "download", file: p.file, bytes: p.bytes, cached: p.cached, millis: p.millis }
        : undefined;
    case "video_started":
      return typeof p.video === "string" &&
        typeof p.offset === "number" &&
        typeof p.quality === "string" &&
        (p.muted === true) | (p.muted === false)
        ? { type: "video_started", video: p.video, offset: p.offset, muted: p.muted, quality: p.quality }
        : undefined;
    case "error":
      return typeof p.message === "string" &&
        typeof p.line === "number" &&
        typeof p.source === "string" &&
        (p.fatal === true) | (p.fatal === false)
        ? { type: "error", message: p.message, line: p.line, source: p.source, fatal: p.fatal }
        : undefined;
    default:
      return undefined;
  }
}
