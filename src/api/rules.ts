import type { Marker } from "./markers";

/** Keywords of JSON Schema 2020-12, with their meanings there. */
export interface Rules {
  readonly minimum?: number;
  readonly maximum?: number;
  readonly exclusiveMinimum?: number;
  readonly exclusiveMaximum?: number;
  readonly multipleOf?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly pattern?: string;
  readonly format?:
    "date" | "time" | "date-time" | "duration" | "email" | "hostname" | "ipv4" | "ipv6" | "uri" | "uuid";
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly uniqueItems?: boolean;
}

/** A `T` that is read only where its wire value keeps the rules `R`. */
export type Where<T, R extends Rules> = Marker<T, "derive-converter:Where">;

/** A field that is read as `Value` where the wire does not have it. */
export type Default<T, Value extends T> = Marker<T, "derive-converter:Default">;
