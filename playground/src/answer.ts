import { READY } from "./messages";

export type Answer<Reply> = { readonly reply: Reply } | { readonly failure: string };

/** Makes this worker answer each message. `page/worker-client.ts` is the other end. */
export function answerWith<Request, Reply>(work: (request: Request) => Reply | Promise<Reply>): void {
  const send = (answer: Answer<Reply>): void => postMessage(answer);
  addEventListener("message", async ({ data }: MessageEvent<Request>) => {
    try {
      send({ reply: await work(data) });
    } catch (error) {
      send({ failure: String(error) });
    }
  });
  postMessage(READY);
}
