/** The part of a transformer's context that says how coverage is measured. */
export interface CoverageContext {
  readonly instrument: boolean;
  readonly config: { readonly collectCoverage?: boolean; readonly coverageProvider?: string };
}

/**
 * With the provider `"v8"`, Jest counts all code that the source map leads anywhere, and heeds no comment in generated
 * code. Jest 29 does not tell a transformer its provider, so there it may be in use unless Istanbul is.
 */
export function mayMeasureByV8({
  instrument,
  config: { collectCoverage, coverageProvider },
}: CoverageContext): boolean {
  return coverageProvider === undefined ? !instrument : !!collectCoverage && coverageProvider === "v8";
}

/** The option by which the Jest entry tells the Babel plugin to keep generated code out of the source map. */
export const UNMAPPED = "derive-converter: unmapped";
