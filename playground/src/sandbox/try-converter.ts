import type { Converter as PublicConverter, Result, WithJson, WithJsonSchema } from "../../../src";
import type { Outcome } from "../messages";
import { show, showJson } from "./show";

export type Converter = PublicConverter<unknown> & WithJsonSchema & Partial<WithJson<unknown>>;

export function tryConverter(converter: Converter, input: string): Partial<Outcome> {
  const schema = orError("jsonSchema", () => showJson(converter.jsonSchema()));
  return { ...readAndWrite(converter, input), schema };
}

/** Under `json: true` the converter gets the text itself, so that no long integer is rounded on the way. */
function readAndWrite({ decode, toJs, decodeJson, toJson }: Converter, input: string): Partial<Outcome> {
  let wire: unknown;
  try {
    if (!decodeJson) wire = JSON.parse(input);
  } catch (error) {
    return { failure: `The input is not JSON. ${(error as SyntaxError).message}` };
  }

  let result: Result<unknown>;
  try {
    result = decodeJson ? decodeJson(input) : decode(wire);
  } catch (thrown) {
    return { failure: `decode threw ${show(thrown)}` };
  }
  if (!result.ok) return { issues: result.issues.map(({ message }) => message) };
  const { value } = result;
  return { value: show(value), written: orError("toJs", () => toJson?.(value) ?? asJson(toJs(value))) };
}

/** A wire value that JSON cannot hold, such as a `bigint`, is shown as a value is. */
function asJson(wire: unknown): string {
  try {
    return showJson(wire);
  } catch {
    return show(wire);
  }
}

function orError(member: string, work: () => string): string {
  try {
    return work();
  } catch (thrown) {
    return `${member} threw ${show(thrown)}`;
  }
}
