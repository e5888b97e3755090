/** The part of a transformer's context that says how coverage is measured. Jest 29 has these nowhere else. */
export interface CoverageContext {
  readonly instrument: boolean;
  readonly collectCoverage?: boolean;
  readonly coverageProvider?: string;
}

/** With the provider `"v8"`, Jest counts all code that the source map leads anywhere, and heeds no comment in generated code. */
export function measuresByV8({ collectCoverage, coverageProvider }: CoverageContext): boolean {
  return !!collectCoverage && coverageProvider === "v8";
}

/** The option by which the Jest entry tells the Babel plugin to keep generated code out of the source map. */
export const UNMAPPED = "derive-converter: unmapped";
