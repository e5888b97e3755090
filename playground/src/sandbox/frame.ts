// The script of the sandboxed frame. It starts a worker for each job, and passes on that worker's first message.
// The user's code never runs in the frame itself, so an endless loop cannot keep the frame from ending it.
import { READY, type Job } from "../messages";

declare const WORKER_SOURCE: string;

/** Without a job, it only ends the one that is running. */
export interface Request {
  readonly job?: Job;
}

let worker: Worker | undefined;

function start(workerUrl: string, { data: { job }, ports: [port] }: MessageEvent<Request>): void {
  worker?.terminate();
  if (!job) return;
  const started = (worker = new Worker(workerUrl));
  started.onmessage = ({ data }) => {
    started.terminate();
    port.postMessage(data);
  };
  started.postMessage(job);
}

// Outside a sandbox, this page would run another site's code with the origin of the host that serves it.
if (origin === "null") {
  const workerUrl = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
  addEventListener("message", (event) => event.source === parent && start(workerUrl, event));
  parent.postMessage(READY, "*");
}
