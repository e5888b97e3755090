// `Open<T, Tag, SubTag>` on the published types of Discord's gateway and of Slack's events.
const { IMPORT, evaluate } = require("../support/compile");
const { expectIssuesAt, issuesOf } = require("../support/converters");

function converterOf(imports, type) {
  return evaluate(`${IMPORT}\n${imports}
    export const found = [];
    export const converter = deriveConverter<${type}>({ onUnknown: ({ path, value }) => found.push([path, value]) });`);
}

function expectUnknown({ converter, found }, wire, key) {
  found.length = 0;
  const value = converter.parse(wire);
  expect([converter.isKnown(value), converter.toJs(value), found]).toEqual([false, wire, [[[key], wire[key]]]]);
}

function expectKnown({ converter, found }, wire) {
  found.length = 0;
  expect([converter.isKnown(converter.parse(wire)), found]).toEqual([true, []]);
}

test("Discord's gateway takes an unknown event and an unknown opcode, and refuses a malformed known event", () => {
  const gateway = converterOf(
    'import type { GatewayReceivePayload } from "discord-api-types/v10";',
    'Open<GatewayReceivePayload, "op", "t">',
  );
  expectKnown(gateway, { op: 0, t: "MESSAGE_DELETE", s: 4, d: { id: "1", channel_id: "2" } });
  expectKnown(gateway, { op: 10, t: null, s: null, d: { heartbeat_interval: 41250 } });
  expectUnknown(gateway, { op: 0, t: "HOLOGRAM_CREATE", s: 5, d: { id: "1" } }, "t");
  expectUnknown(gateway, { op: 99, d: null }, "op");
  expectIssuesAt(gateway.converter, { op: 0, t: "MESSAGE_DELETE", s: 4, d: { id: "1" } }, ["d", "channel_id"]);
  expectIssuesAt(gateway.converter, { op: 10, t: null, s: null, d: {} }, ["d", "heartbeat_interval"]);
}, 120_000);

test("Slack's events take an unknown subtype and an unknown type, and refuse a malformed known message", () => {
  const slack = converterOf('import type { SlackEvent } from "@slack/types";', 'Open<SlackEvent, "type", "subtype">');
  const message = { type: "message", channel: "C1", user: "U1", ts: "1.1", event_ts: "1.1", channel_type: "channel" };
  expectKnown(slack, message);
  expectKnown(slack, { ...message, subtype: "me_message", text: "waves" });
  expectUnknown(slack, { type: "message", subtype: "hologram_shared", channel: "C1" }, "subtype");
  expectUnknown(slack, { type: "hologram_created" }, "type");
  expectIssuesAt(slack.converter, { ...message, subtype: "me_message", text: 5 }, ["text"]);
  expect(issuesOf(slack.converter, { ...message, ts: 1 })[0].path).toEqual(["ts"]);
}, 120_000);
