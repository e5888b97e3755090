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
          typeof wire.double === "boolean"
        );
      }
      if (type === "focus") {
        return (
          typeof wire.target === "string" &&
          typeof wire.previous === "string" &&
          typeof wire.at === "number" &&
          typeof wire.visible === "boolean"
        );
      }
      if (type === "login") {
        return (
          typeof wire.user === "string" &&
          typeof wire.method === "string" &&
          typeof wire.attempts === "number" &&
          typeof wire.remember === "boolean"
        );
      }
      if (type === "share") {
        return (
          typeof wire.url === "string" &&
          typeof wire.channel === "string" &&
          typeof wire.recipients === "number" &&
          typeof wire.signed === "boolean"
        );
      }
      return (
        type === "error" &&
        typeof wire.message === "string" &&
        typeof wire.line === "number" &&
        typeof wire.source === "string" &&
        typeof wire.fatal === "boolean"
      );
    case 6:
      if (type === "scroll") {
        return (
          typeof wire.top === "number" &&
          typeof wire.left === "number" &&
          typeof wire.target === "string" &&
          typeof wire.smooth === "boolean"
        );
      }
      if (type === "submit") {
        return (
          typeof wire.form === "string" &&
          typeof wire.fields === "number" &&
          typeof wire.valid === "boolean" &&
          typeof wire.at === "number"
        );
      }
      if (type === "search") {
        return (
          typeof wire.query === "string" &&
          typeof wire.hits === "number" &&
          typeof wire.page === "number" &&
          typeof wire.exact === "boolean"
        );
      }
      if (type === "logout") {
        return (
          typeof wire.user === "string" &&
          typeof wire.duration === "number" &&
          typeof wire.forced === "boolean" &&
          typeof wire.reason === "string"
        );
      }
      if (type === "signup") {
        return (
          typeof wire.email === "string" &&
          typeof wire.plan === "string" &&
          typeof wire.trial === "boolean" &&
          typeof wire.seats === "number"
        );
      }
      if (type === "refund") {
        return (
          typeof wire.order === "string" &&
          typeof wire.cents === "number" &&
          typeof wire.reason === "string" &&
          typeof wire.partial === "boolean"
        );
      }
      return (
        type === "upload" &&
        typeof wire.file === "string" &&
        typeof wire.bytes === "number" &&
        typeof wire.mime === "string" &&
        typeof wire.resumed === "boolean"
      );
    case 7:
      return (
        type === "comment" &&
        typeof wire.post === "number" &&
        typeof wire.text === "string" &&
        typeof wire.author === "string" &&
        typeof wire.edited === "boolean"
      );
    case 8:
      if (type === "keypress") {
        return (
          typeof wire.key === "string" &&
          typeof wire.code === "number" &&
          typeof wire.shift === "boolean" &&
          typeof wire.repeat === "boolean"
        );
      }
      if (type === "navigate") {
        return (
          typeof wire.from === "string" &&
          typeof wire.to === "string" &&
          typeof wire.replace === "boolean" &&
          typeof wire.at === "number"
        );
      }
      if (type === "purchase") {
        return (
          typeof wire.order === "string" &&
          typeof wire.cents === "number" &&
          typeof wire.currency === "string" &&
          typeof wire.gift === "boolean"
        );
      }
      return (
        type === "download" &&
        typeof wire.file === "string" &&
        typeof wire.bytes === "number" &&
        typeof wire.cached === "boolean" &&
        typeof wire.millis === "number"
      );
    case 11:
      return (
        type === "add_to_cart" &&
        typeof wire.sku === "string" &&
        typeof wire.quantity === "number" &&
        typeof wire.cents === "number" &&
        typeof wire.saved === "boolean"
      );
    case 13:
      return (
        type === "video_started" &&
        typeof wire.video === "string" &&
        typeof wire.offset === "number" &&
        typeof wire.muted === "boolean" &&
        typeof wire.quality === "string"
      );
    case 16:
      return (
        type === "remove_from_cart" &&
        typeof wire.sku === "string" &&
        typeof wire.quantity === "number" &&
        typeof wire.remaining === "number" &&
        typeof wire.undone === "boolean"
      );
    default:
      return false;
  }
}
