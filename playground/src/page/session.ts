// Keeps the results in step with the two editors.
import type { Compilation, Compiled, Sizes } from "../messages";
import { byId } from "./dom";
import type { Editor } from "./editor";
import { showCode, showErrors, showFailure, showOutcome, showSizes, showWaiting } from "./results";
import { runInSandbox } from "./sandbox";
import { Task } from "./task";
import { WorkerClient } from "./worker-client";

const SECONDS_TO_COMPILE = 15;

export class Session {
  private readonly compiler = new WorkerClient<string, Compilation>("compiler.js", SECONDS_TO_COMPILE);
  private readonly measurer = new WorkerClient<string, Sizes>("size.js", SECONDS_TO_COMPILE);
  private readonly compiling = new Task((outdated) => this.compile(outdated));
  private readonly running = new Task((outdated) => this.run(outdated));
  private readonly converters = byId<HTMLSelectElement>("converter");
  /** Always of the source as it is now. */
  private compiled?: Compiled;
  /** The type of the converter that the user has picked. */
  private picked?: string;
  private mayRun = false;

  constructor(
    private readonly source: Editor,
    private readonly input: Editor,
  ) {
    this.converters.onchange = () => {
      this.picked = this.converters.value;
      this.running.now();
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
    const answer = await this.compiler.ask(this.source.text, outdated);
    if (!answer) return;
    const compilation = "reply" in answer ? answer.reply : undefined;
    this.compiled = compilation?.ok ? compilation : undefined;
    showErrors(compilation?.ok === false ? compilation.errors : [], this.source);
    showCode(this.compiled?.code ?? "");
    this.listConverters(this.compiled?.converters ?? []);
    if ("failure" in answer) showFailure(`The source could not be compiled. ${answer.failure}`);
    if (!this.compiled) return;

    this.running.now();
    const sizes = await this.measurer.ask(this.compiled.javaScript, outdated);
    if (sizes) showSizes("reply" in sizes ? sizes.reply : undefined);
  }

  /** The last one is the default, since the converters that serve as its codecs come before it. */
  private listConverters(types: readonly string[]): void {
    const names = types.map((type, index) => `${index + 1}: ${type}`);
    this.converters.replaceChildren(...names.map((name) => new Option(name, name)));
    this.converters.value = names.find((name) => name === this.picked) ?? names.at(-1) ?? "";
    byId("converter-choice").hidden = names.length < 2;
  }

  private async run(outdated: AbortSignal): Promise<void> {
    const { compiled, converters, input } = this;
    if (!compiled) return;
    if (compiled.converters.length === 0)
      return showWaiting("Call deriveConverter<T>() in the source to try it on the input.");
    if (!this.mayRun) return showWaiting("The code of this link has not been run.");
    const job = { script: compiled.script, converter: converters.selectedIndex, input: input.text };
    const outcome = await runInSandbox(job, outdated);
    if (outcome) showOutcome(outcome);
  }
}
