// The little that a bot might need of GitHub's webhooks. All other keys and actions pass through unharmed.
import { deriveConverter, type As, type Catch, type Int, type Key, type Tag } from "derive-converter/macro";

interface Account {
  login: string;
  type: "User" | "Bot" | "Organization" | Catch<string>;
}

/** An issue, a pull request or a discussion. Its payload has a `url` too, which is kept out of this one's way. */
interface Thread {
  number: Int;
  title: string;
  url: Key<string, "html_url">;
}

type InThread = { issue: Thread } | { pullRequest: Thread } | { discussion: Thread };

type Activity = Tag<
  "action",
  | ({ action: As<"Opened", "opened">; sender: Account } & InThread)
  | ({ action: As<"Assigned", "assigned">; sender: Account; assignee?: Account | null } & InThread)
  | ({ action: As<"Labeled", "labeled">; sender: Account; label?: { name: string } } & InThread)
  | { action: As<"Reviewed", "submitted">; sender: Account; pullRequest: Thread; review: { state: string } }
  | { action: As<"Starred", "started">; sender: Account; repository: { fullName: string } }
  | Catch<string, { action: "Other"; name: Key<string, "action"> }>
>;

/** A push, a ping, a fork and the like. */
interface Notice {
  action?: undefined;
  sender: Account;
}

export type Webhook = Activity | Notice;

export const webhook = deriveConverter<Webhook>({ keys: "snake_case", json: true });

function titleOf(place: InThread): string {
  const thread = "issue" in place ? place.issue : "pullRequest" in place ? place.pullRequest : place.discussion;
  return `#${thread.number} "${thread.title}" (${thread.url})`;
}

/** No `default` is needed: the catch-all is a case like any other, so tsc checks that none is forgotten. */
export function describe(event: Webhook): string {
  switch (event.action) {
    case "Opened":
      return `${event.sender.login} opened ${titleOf(event)}`;
    case "Assigned":
      return `${event.sender.login} assigned ${event.assignee?.login ?? "someone"} to ${titleOf(event)}`;
    case "Labeled":
      return `${event.sender.login} put the label "${event.label?.name ?? "?"}" on ${titleOf(event)}`;
    case "Reviewed":
      return `${event.sender.login} reviewed ${titleOf(event)}: ${event.review.state}`;
    case "Starred":
      return `${event.sender.login} starred ${event.repository.fullName}`;
    case "Other":
      return `the action "${event.name}" is unknown to this program, and was caught`;
    case undefined:
      return `${event.sender.login} caused an event that has no action`;
  }
}
