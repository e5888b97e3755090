// The routes.
import { Hono, type Context } from "hono";
import { bodyLimit } from "hono/body-limit";
import { contextStorage } from "hono/context-storage";
import { languageDetector } from "hono/language";
import type { Config } from "./config";
import { formPage } from "./form-page";
import { memberQuery } from "./member-query";
import { Members } from "./members";
import { badQueryPage, membersPage } from "./members-page";
import { signUp } from "./sign-up";
import { TEXTS, textsOf } from "./texts";

export function createApp({ defaultLanguage, maxBodyBytes, passwordPepper }: Config): Hono {
  const members = new Members(passwordPepper);
  const app = new Hono();

  // The language comes from `?lang=`, or else from Accept-Language. `contextStorage` lets translate.ts see it.
  app.use(
    contextStorage(),
    languageDetector({
      supportedLanguages: Object.keys(TEXTS),
      fallbackLanguage: defaultLanguage,
      order: ["querystring", "header"],
      caches: false,
    }),
    bodyLimit({ maxSize: maxBodyBytes, onError: (context: Context) => context.text(textsOf(context).tooLarge, 413) }),
  );

  app.get("/", (context: Context) => context.html(formPage(textsOf(context))));

  app.post("/", async (context: Context) => {
    const texts = textsOf(context);
    const sent = await context.req.formData().catch(() => undefined);
    if (!sent) return context.text(texts.unreadable, 400);

    const result = signUp.decode(sent);
    if (!result.ok) return context.html(formPage(texts, sent, result.issues), 422);

    await members.add(result.value);
    return context.redirect(`/members?lang=${texts.language}`, 303);
  });

  app.get("/members", (context: Context) => {
    const texts = textsOf(context);
    const { searchParams } = new URL(context.req.url);
    const result = memberQuery.decode(searchParams);
    if (!result.ok) return context.html(badQueryPage(texts, result.issues), 400);

    const nextQuery = new URLSearchParams(searchParams);
    nextQuery.set("page", String(result.value.page + 1));
    return context.html(membersPage(texts, members.find(result.value), nextQuery));
  });

  return app;
}
