import type { Answer } from "../answer";
import { READY } from "../messages";

/** Asks a worker that calls `answerWith`, one request at a time. */
export class WorkerClient<Request, Reply> {
  private worker?: Promise<Worker>;
  private queue: Promise<unknown> = Promise.resolve();

  /** A worker that takes more than `seconds` is ended, and the next request starts a new one. */
  constructor(
    private readonly script: string,
    private readonly seconds: number,
  ) {}

  /** Gives nothing where `outdated` aborts first. A request that is outdated before its turn is not sent. */
  ask(request: Request, outdated: AbortSignal): Promise<Answer<Reply> | undefined> {
    const answer = this.queue.then(async () => {
      const result = outdated.aborted ? undefined : await this.send(request);
      return outdated.aborted ? undefined : result;
    });
    this.queue = answer;
    return answer;
  }

  private async send(request: Request): Promise<Answer<Reply>> {
    const worker = await (this.worker ??= this.start()).catch(() => (this.worker = undefined));
    if (!worker) return { failure: `${this.script} could not be loaded.` };
    return new Promise((resolve) => {
      const timer = setTimeout(() => {
        worker.terminate();
        this.worker = undefined;
        resolve({ failure: `It was stopped after ${this.seconds} seconds.` });
      }, this.seconds * 1000);
      worker.onmessage = ({ data }: MessageEvent<Answer<Reply>>) => {
        clearTimeout(timer);
        resolve(data);
      };
      worker.postMessage(request);
    });
  }

  /** The time that the script takes to arrive does not count against a request. */
  private start(): Promise<Worker> {
    return new Promise((resolve, reject) => {
      const worker = new Worker(this.script);
      worker.onmessage = ({ data }) => data === READY && resolve(worker);
      worker.onerror = reject;
    });
  }
}
