export type Value =
  | { type: "click"; x: number; y: number; target: string; double: boolean }
  | { type: "scroll"; top: number; left: number; target: string; smooth: boolean }
  | { type: "keypress"; key: string; code: number; shift: boolean; repeat: boolean }
  | { type: "focus"; target: string; previous: string; at: number; visible: boolean }
  | { type: "submit"; form: string; fields: number; valid: boolean; at: number }
  | { type: "navigate"; from: string; to: string; replace: boolean; at: number }
  | { type: "search"; query: string; hits: number; page: number; exact: boolean }
  | { type: "login"; user: string; method: string; attempts: number; remember: boolean }
  | { type: "logout"; user: string; duration: number; forced: boolean; reason: string }
  | { type: "signup"; email: string; plan: string; trial: boolean; seats: number }
  | { type: "purchase"; order: string; cents: number; currency: string; gift: boolean }
  | { type: "refund"; order: string; cents: number; reason: string; partial: boolean }
  | { type: "add_to_cart"; sku: string; quantity: number; cents: number; saved: boolean }
  | { type: "remove_from_cart"; sku: string; quantity: number; remaining: number; undone: boolean }
  | { type: "share"; url: string; channel: string; recipients: number; signed: boolean }
  | { type: "comment"; post: number; text: string; author: string; edited: boolean }
  | { type: "upload"; file: string; bytes: number; mime: string; resumed: boolean }
  | { type: "download"; file: string; bytes: number; cached: boolean; millis: number }
  | { type: "video_started"; video: string; offset: number; muted: boolean; quality: string }
  | { type: "error"; message: string; line: number; source: string; fatal: boolean };

export type Wire = Value;
