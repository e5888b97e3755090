// All that a user reads, in each language.
import type { Issue } from "derive-converter/macro";
import type { Context } from "hono";

export type Language = "en" | "de";

/** The message for each `code`. The last three codes are those of the checks in sign-up.ts. */
type Messages = Partial<Record<string, (limit: Issue["limit"]) => string>>;

const ENGLISH = {
  language: "en",
  signUp: "Sign up",
  name: "Name",
  age: "Age",
  topics: { hiking: "Hiking", chess: "Chess", music: "Music" },
  newsletter: "Newsletter",
  password: "Password",
  repeated: "Repeat the password",
  photo: "Photo (optional)",
  members: "Members",
  nextPage: "Next page",
  badQuery: "This address has a mistake",
  tooLarge: "The form is too large. Go back and choose a smaller photo.",
  unreadable: "The request holds no form.",
  invalid: "This value is not valid.",
  issues: {
    required: () => "Fill in this field.",
    "unknown-case": () => "This is not one of the choices.",
    minLength: (limit) => `Use at least ${limit} characters.`,
    maxLength: (limit) => `Use at most ${limit} characters.`,
    minimum: (limit) => `Enter ${limit} or more.`,
    maximum: (limit) => `Enter ${limit} or less.`,
    mismatch: () => "The passwords differ.",
    "photo-type": () => "Choose a PNG or a JPEG.",
    "photo-size": () => "Choose a photo of at most 1 MB.",
  } as Messages,
};

export type Texts = typeof ENGLISH;

const GERMAN: Texts = {
  language: "de",
  signUp: "Registrieren",
  name: "Name",
  age: "Alter",
  topics: { hiking: "Wandern", chess: "Schach", music: "Musik" },
  newsletter: "Newsletter",
  password: "Passwort",
  repeated: "Passwort wiederholen",
  photo: "Foto (freiwillig)",
  members: "Mitglieder",
  nextPage: "Nächste Seite",
  badQuery: "Diese Adresse enthält einen Fehler",
  tooLarge: "Das Formular ist zu groß. Gehen Sie zurück und wählen Sie ein kleineres Foto.",
  unreadable: "Die Anfrage enthält kein Formular.",
  invalid: "Dieser Wert ist ungültig.",
  issues: {
    required: () => "Füllen Sie dieses Feld aus.",
    "unknown-case": () => "Das steht nicht zur Auswahl.",
    minLength: (limit) => `Verwenden Sie mindestens ${limit} Zeichen.`,
    maxLength: (limit) => `Verwenden Sie höchstens ${limit} Zeichen.`,
    minimum: (limit) => `Geben Sie mindestens ${limit} ein.`,
    maximum: (limit) => `Geben Sie höchstens ${limit} ein.`,
    mismatch: () => "Die Passwörter stimmen nicht überein.",
    "photo-type": () => "Wählen Sie ein PNG oder ein JPEG.",
    "photo-size": () => "Wählen Sie ein Foto von höchstens 1 MB.",
  },
};

export const TEXTS: Record<Language, Texts> = { en: ENGLISH, de: GERMAN };

/** The texts in the language that Hono has detected, which is always a key of `TEXTS`. */
export function textsOf(context: Context): Texts {
  return TEXTS[context.get("language") as Language];
}
