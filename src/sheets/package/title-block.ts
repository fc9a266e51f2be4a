/** Who and what a package is for. It is typed once, on the summary, and every page reads it there. */
import { cellAddress } from "../address";

export const TITLE_LABELS = {
  project: "Project",
  firm: "Firm",
  job: "Job number",
  revision: "Revision",
  by: "By",
  checked: "Checked",
  date: "Date",
  reason: "Why this criterion",
} as const;

export type TitleField = keyof typeof TITLE_LABELS;

export const TITLE_FIELDS = Object.keys(TITLE_LABELS) as TitleField[];

export type TitleBlock = Readonly<Partial<Record<TitleField, string>>>;

/** On the summary: under its title, and beside the labels. */
export const titleCell = (field: TitleField): string => cellAddress(1 + TITLE_FIELDS.indexOf(field), 1);
