// Keeps the results in step with the two editors.
import type { Compilation, Compiled, Sizes, Source } from "../messages";
import { byId } from "./dom";
import type { Editor } from "./editor";
import { showCode, showErrors, showFailure, showOutcome, showSizes, showWaiting } from "./results";
import { runInSandbox } from "./sandbox";
import { Task } from "./task";
import { WorkerClient } from "./worker-client";

const SECONDS_TO_COMPILE = 15;
/** The old results stay this long while new ones are worked out, so that the page does not flicker as one types. */
const PATIENCE_MS = 700;

export class Session {
  private readonly compiler = new WorkerClient<Source, Compilation>("compiler.js", SECONDS_TO_COMPILE);
  private readonly measurer = new WorkerClient<string, Sizes>("size.js", SECONDS_TO_COMPILE);
  private readonly compiling = new Task((outdated) => this.compile(outdated));
  private readonly running = new Task((outdated) => this.run(outdated));
  private readonly converters = byId<HTMLSelectElement>("converter");
  /** Always of the source as it is now. */
  private compiled?: Compiled;
  private picked?: number;
  private mayRun = false;

  constructor(
    private readonly source: Editor,
    private readonly input: Editor,
  ) {
    this.converters.onchange = () => {
      this.picked = this.converters.selectedIndex;
      this.forgetCompiled();
      this.compiling.now();
    };
  }

  /** Starts afresh with what the editors hold. */
  restart(mayRun: boolean): void {
    this.mayRun = mayRun;
    this.picked = undefined;
    this.forgetCompiled();
    showErrors([], this.source);
    showCode("");
    showWaiting("Compiling…");
    this.compiling.now();
  }

  allowRunning(): void {
    this.mayRun = true;
    this.running.now();
  }

  sourceEdited(): void {
    this.forgetCompiled();
    this.compiling.afterPause();
  }

  inputEdited(): void {
    this.running.afterPause();
  }

  private forgetCompiled(): void {
    this.compiled = undefined;
    this.running.cancel();
  }

  private async compile(outdated: AbortSignal): Promise<void> {
    const source = { text: this.source.text, picked: this.picked };
    const answer = await awaited(this.compiler.ask(source, outdated), "Compiling…", outdated);
    if (!answer) return;
    const compilation = "reply" in answer ? answer.reply : undefined;
    const compiled = (this.compiled = compilation?.ok ? compilation : undefined);
    showErrors(compilation?.ok === false ? compilation.errors : [], this.source);
    showCode(compiled?.code ?? "");
    this.listConverters(compiled);
    if ("failure" in answer) showFailure(`The source could not be compiled. ${answer.failure}`);
    if (!compiled) return;

    this.running.now();
    if ("obstacle" in compiled.runnable) return;
    const sizes = await this.measurer.ask(compiled.runnable.javaScript, outdated);
    if (sizes) showSizes("reply" in sizes ? sizes.reply : undefined);
  }

  private listConverters(compiled: Compiled | undefined): void {
    const options = compiled?.converters.map((type, index) => new Option(`${index + 1}: ${type}`)) ?? [];
    this.converters.replaceChildren(...options);
    this.converters.selectedIndex = compiled?.picked ?? -1;
    byId("converter-choice").hidden = options.length < 2;
  }

  private async run(outdated: AbortSignal): Promise<void> {
    if (!this.compiled) return;
    const { converters, runnable } = this.compiled;
    if (converters.length === 0) return showWaiting("Call deriveConverter<T>() in the source to try it on the input.");
    if ("obstacle" in runnable) return showFailure(runnable.obstacle);
    if (!this.mayRun) return showWaiting("The code of this link has not been run.");
    const job = { script: runnable.script, input: this.input.text };
    const outcome = await awaited(runInSandbox(job, outdated), "Running…", outdated);
    if (outcome) showOutcome(outcome);
  }
}

/** Where the work takes long, the old results are cleared, and `doing` is shown in their place. */
function awaited<Result>(work: Promise<Result>, doing: string, outdated: AbortSignal): Promise<Result> {
  const timer = setTimeout(() => outdated.aborted || showWaiting(doing), PATIENCE_MS);
  return work.finally(() => clearTimeout(timer));
}
