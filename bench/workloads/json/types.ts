interface Post {
  id: bigint;
  authorId: bigint;
  title: string;
  count: number;
  tags: string[];
}

export type Value = Post[];
export type Wire = unknown;
