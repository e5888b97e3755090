// The query string of the list, as in /members?page=2&page_size=5&topic=chess&topic=music&has_photo=yes
import { deriveConverter, type Default, type Int, type Key, type Where } from "derive-converter/macro";
import { TEXT_INPUT } from "./options";
import type { Topic } from "./sign-up";

export interface MemberQuery {
  page: Default<Where<Int, { minimum: 1 }>, 1>;
  pageSize: Default<Where<Int, { minimum: 1; maximum: 50 }>, 10>;
  /** A member must have all of these. */
  topics: Key<Default<Topic[], []>, "topic">;
  hasPhoto?: boolean;
}

export const memberQuery = deriveConverter<MemberQuery>(TEXT_INPUT);
