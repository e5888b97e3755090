// Preloaded into Next, which asks the registry for newer versions of itself even with its telemetry off.
const { fetch } = globalThis;

globalThis.fetch = async (input, options) => {
  const { hostname } = new URL(input.url ?? input);
  if (!["", "127.0.0.1", "localhost"].includes(hostname)) throw new TypeError(`Tests do not reach ${hostname}.`);
  return fetch(input, options);
};
