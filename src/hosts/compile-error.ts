/** The compile errors of one file. The message says where they are, so a stack trace of our code would be noise. */
export class CompileError extends Error {
  constructor(message: string) {
    super(message);
    this.name = "DeriveConverterError";
    this.stack = `${this.name}: ${message}`;
  }
}
