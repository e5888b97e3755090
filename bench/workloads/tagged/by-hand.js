// The test for a boolean is that of kinds.js, written out: so many calls would use up what V8 is willing to inline.
export function readEvent(wire) {
  return typeof wire === "object" && wire !== null && !Array.isArray(wire) && isEvent(wire) ? wire : undefined;
}

// Branching on the length first saves comparing a long tag, which JSON.parse does not intern, with all the others.
function isEvent(wire) {
  const { type } = wire;
  if (typeof type !== "string") return false;
  switch (type.length) {
    case 5:
      if (type === "click") {
        return (
          typeof wire.x === "number" &&
          typeof wire.y === "number" &&
          typeof wire.target === "string" &&
          (wire.double === true) | (wire.double === false)
        );
      }
      if (type === "focus") {
        return (
          typeof wire.target === "string" &&
          typeof wire.previous === "string" &&
          typeof wire.at === "number" &&
          (wire.visible === true) | (wire.visible === false)
        );
      }
      if (type === "login") {
        return (
          typeof wire.user === "string" &&
          typeof wire.method === "string" &&
          typeof wire.attempts === "number" &&
          (wire.remember === true) | (wire.remember === false)
        );
      }
      if (type === "share") {
        return (
          typeof wire.url === "string" &&
          typeof wire.channel === "string" &&
          typeof wire.recipients === "number" &&
          (wire.signed === true) | (wire.signed === false)
        );
      }
      return (
        type === "error" &&
        typeof wire.message === "string" &&
        typeof wire.line === "number" &&
        typeof wire.source === "string" &&
        (wire.fatal === true) | (wire.fatal === false)
      );
    case 6:
      if (type === "scroll") {
        return (
          typeof wire.top === "number" &&
          typeof wire.left === "number" &&
          typeof wire.target === "string" &&
          (wire.smooth === true) | (wire.smooth === false)
        );
      }
      if (type === "submit") {
        return (
          typeof wire.form === "string" &&
          typeof wire.fields === "number" &&
          (wire.valid === true) | (wire.valid === false) &&
          typeof wire.at === "number"
        );
      }
      if (type === "search") {
        return (
          typeof wire.query === "string" &&
          typeof wire.hits === "number" &&
          typeof wire.page === "number" &&
          (wire.exact === true) | (wire.exact === false)
        );
      }
      if (type === "logout") {
        return (
          typeof wire.user === "string" &&
          typeof wire.duration === "number" &&
          (wire.forced === true) | (wire.forced === false) &&
          typeof wire.reason === "string"
        );
      }
      if (type === "signup") {
        return (
          typeof wire.email === "string" &&
          typeof wire.plan === "string" &&
          (wire.trial === true) | (wire.trial === false) &&
          typeof wire.seats === "number"
        );
      }
      if (type === "refund") {
        return (
          typeof wire.order === "string" &&
          typeof wire.cents === "number" &&
          typeof wire.reason === "string" &&
          (wire.partial === true) | (wire.partial === false)
        );
      }
      return (
        type === "upload" &&
        typeof wire.file === "string" &&
        typeof wire.bytes === "number" &&
        typeof wire.mime === "string" &&
        (wire.resumed === true) | (wire.resumed === false)
      );
    case 7:
      return (
        type === "comment" &&
        typeof wire.post === "number" &&
        typeof wire.text === "string" &&
        typeof wire.author === "string" &&
        (wire.edited === true) | (wire.edited === false)
      );
    case 8:
      if (type === "keypress") {
        return (
          typeof wire.key === "string" &&
          typeof wire.code === "number" &&
          (wire.shift === true) | (wire.shift === false) &&
          (wire.repeat === true) | (wire.repeat === false)
        );
      }
      if (type === "navigate") {
        return (
          typeof wire.from === "string" &&
          typeof wire.to === "string" &&
          (wire.replace === true) | (wire.replace === false) &&
          typeof wire.at === "number"
        );
      }
      if (type === "purchase") {
        return (
          typeof wire.order === "string" &&
          typeof wire.cents === "number" &&
          typeof wire.currency === "string" &&
          (wire.gift === true) | (wire.gift === false)
        );
      }
      return (
        type === "download" &&
        typeof wire.file === "string" &&
        typeof wire.bytes === "number" &&
        (wire.cached === true) | (wire.cached === false) &&
        typeof wire.millis === "number"
      );
    case 11:
      return (
        type === "add_to_cart" &&
        typeof wire.sku === "string" &&
        typeof wire.quantity === "number" &&
        typeof wire.cents === "number" &&
        (wire.saved === true) | (wire.saved === false)
      );
    case 13:
      return (
        type === "video_started" &&
        typeof wire.video === "string" &&
        typeof wire.offset === "number" &&
        (wire.muted === true) | (wire.muted === false) &&
        typeof wire.quality === "string"
      );
    case 16:
      return (
        type === "remove_from_cart" &&
        typeof wire.sku === "string" &&
        typeof wire.quantity === "number" &&
        typeof wire.remaining === "number" &&
        (wire.undone === true) | (wire.undone === false)
      );
    default:
      return false;
  }
}
