/**
 * The words by which a saved package is read back. They are a stored format: to change one is to make a new version,
 * and every older version must still be read.
 */

export const FORMAT_VERSION = 2;

export const BASIS = {
  title: "Basis of design",
  format: "Format",
  /** Heads the first column that is not printed. A copy of the sheet as it was issued follows. */
  check: "Since issue",
  lookup: "Look-up table",
  /** In the note of an assumption that the user did not make. */
  usual: "FLOAT's default",
  noFix: "none",
} as const;

/** Every Basis sheet has them all, in this order. The notes are not read back. */
export const SECTIONS = {
  assumptions: "1. Assumptions",
  loadCases: "2. Load cases",
  lookups: "3. Look-up tables",
  fixes: "4. Rule for fixes",
  itemFixes: "5. Fixes for single items",
  sheets: "6. Sheets read",
  columns: "7. Meanings of columns",
  notes: "8. Notes",
} as const;

export type Section = keyof typeof SECTIONS;

export const SUMMARY = {
  title: "Flotation checks: summary",
  /** The headings of three columns that are not printed, and that no edit changes. */
  record: ["ID as issued", "Verdict as issued", "Fix as issued"],
} as const;
