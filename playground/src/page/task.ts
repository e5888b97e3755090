const PAUSE_MS = 200;

/** Work of which only the latest start counts. Each start aborts the signal of the start before it. */
export class Task {
  private latest = new AbortController();
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly work: (outdated: AbortSignal) => Promise<void>) {}

  now(): void {
    this.cancel();
    this.latest = new AbortController();
    void this.work(this.latest.signal);
  }

  /** Starts once the user has stopped typing for a moment. */
  afterPause(): void {
    this.cancel();
    this.timer = setTimeout(() => this.now(), PAUSE_MS);
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.latest.abort();
  }
}
