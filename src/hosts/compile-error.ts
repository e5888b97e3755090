/** A file's errors. The message has their places, so a trace through our code would only be noise. */
export class CompileError extends Error {
  constructor(message: string) {
    super(message);
    this.name = "DeriveConverterError";
    this.stack = `${this.name}: ${message}`;
  }
}
