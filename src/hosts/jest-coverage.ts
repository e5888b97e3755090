/** The part of a transformer's context that says how coverage is measured. Jest 29 exposes this nowhere else. */
export interface CoverageContext {
  readonly instrument: boolean;
  readonly collectCoverage?: boolean;
  readonly coverageProvider?: string;
}

/**
 * Tells whether Jest measures coverage with the provider `"v8"`. It then counts all code that has a source mapping, and
 * ignores the comments that exclude generated code.
 */
export function measuresByV8({ collectCoverage, coverageProvider }: CoverageContext): boolean {
  return !!collectCoverage && coverageProvider === "v8";
}

/** The option by which the Jest entry tells the Babel plugin to keep generated code out of the source map. */
export const UNMAPPED = "derive-converter: unmapped";
