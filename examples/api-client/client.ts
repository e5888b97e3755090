// A client for a snake_case API. The program sees camelCase, dates, and a status that may grow new members.
import { deriveConverter, type Catch, type Codec, type Int } from "derive-converter/macro";

export type Status = "packed" | "in_transit" | "delivered" | Catch<string>;

export interface Parcel {
  trackingID: string;
  status: Status;
  weightGrams: Int;
  sentAt: Date;
  deliverAfter: Date | null;
}

export interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
}

/** `fetch`, or whatever answers a request in its place. */
export type Send = (request: Request) => Promise<Response>;

function pageOf<Item>(item: Codec<Item>): (wire: unknown) => Page<Item> {
  return deriveConverter<Page<Item>>({ keys: "snake_case", codecs: { Item: item } }).parse;
}

const parcel = deriveConverter<Parcel>({ keys: "snake_case" });
const parseParcels = pageOf(parcel);

export const { isKnown: isKnownStatus } = deriveConverter<Status>();

export class ParcelClient {
  constructor(
    private readonly origin: string,
    private readonly send: Send = fetch,
  ) {}

  async *list(): AsyncGenerator<Parcel> {
    let cursor: string | null = "";
    while (cursor !== null) {
      const page = parseParcels(await this.request(`/parcels?cursor=${encodeURIComponent(cursor)}`));
      yield* page.items;
      cursor = page.nextCursor;
    }
  }

  async save(value: Parcel): Promise<Parcel> {
    const init = { method: "PUT", body: JSON.stringify(parcel.toJs(value)) };
    return parcel.parse(await this.request(`/parcels/${encodeURIComponent(value.trackingID)}`, init));
  }

  private async request(path: string, init?: RequestInit): Promise<unknown> {
    const headers = { "content-type": "application/json" };
    const response = await this.send(new Request(new URL(path, this.origin), { headers, ...init }));
    if (!response.ok) throw new Error(`${path} was answered with ${response.status}`);
    return response.json();
  }
}
