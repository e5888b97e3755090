// Stands in for a database. It keeps the members in memory, and of a photo only the name and the size.
import type { MemberQuery } from "./member-query";
import { hashPassword } from "./password";
import type { SignUp } from "./sign-up";

export interface Member extends Omit<SignUp, "password" | "photo"> {
  passwordHash: string;
  photo?: { name: string; size: number };
}

export interface Found {
  members: Member[];
  hasMore: boolean;
}

export class Members {
  private readonly all: Member[] = [];

  constructor(private readonly pepper?: string) {}

  async add({ password, photo, ...profile }: SignUp): Promise<void> {
    const passwordHash = await hashPassword(password.chosen, this.pepper);
    this.all.unshift({ ...profile, passwordHash, photo: photo && { name: photo.name, size: photo.size } });
  }

  /** One page of the members that match, with the newest first. */
  find({ page, pageSize, topics, hasPhoto }: MemberQuery): Found {
    const matches = this.all
      .filter((member) => topics.every((topic) => member.topics.has(topic)))
      .filter((member) => hasPhoto === undefined || hasPhoto === (member.photo !== undefined));
    const end = page * pageSize;
    return { members: matches.slice(end - pageSize, end), hasMore: end < matches.length };
  }
}
