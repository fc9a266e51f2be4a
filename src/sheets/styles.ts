/** Windows, macOS and Excel on the web have it, and LibreOffice has Liberation Sans, which has the same widths. */
export const FONT = "Arial";
/** For a browser, which may lack it. */
export const FONT_STACK = `${FONT}, Helvetica, sans-serif`;

/** One level, in points. */
export const INDENT = 6.75;

export interface Style {
  readonly size: number;
  readonly bold: boolean;
  readonly color: string;
  readonly fill?: string;
  readonly align: "left" | "center" | "right";
  readonly indent: 0 | 1;
  /** The colour of a line under the cell. */
  readonly rule?: string;
}

const NAVY = "#17365D";
const LINE = "#D0D7DE";

const text: Style = { size: 9, bold: false, color: "#1B1B1B", align: "left", indent: 0, rule: LINE };
const heading: Style = { ...text, bold: true, color: "#FFFFFF", fill: NAVY };
const input: Style = { ...text, color: "#0000C8", fill: "#FFF8DC" };
const pageHeading: Style = { ...text, bold: true, color: NAVY, fill: "#DDE6F1", rule: NAVY };
const aside: Style = { ...text, color: "#4A4A4A", rule: undefined };

export const STYLES = {
  title: { size: 14, bold: true, color: NAVY, align: "left", indent: 0 },
  subtitle: { size: 9, bold: false, color: "#4A4A4A", align: "left", indent: 0 },
  verdict: { ...text, size: 12, bold: true, align: "center", fill: "#EEF1F5" },
  headline: { ...text, size: 10, bold: true, indent: 1, fill: "#EEF1F5" },
  heading,
  headingRight: { ...heading, align: "right" },
  headingNote: { ...heading, indent: 1 },
  headingLongNote: { ...heading, size: 8.5, bold: false, indent: 1 },
  headingCenter: { ...heading, align: "center" },
  section: { ...text, bold: true, color: NAVY, fill: "#DDE6F1" },
  text,
  strong: { ...text, bold: true },
  note: { ...text, size: 8.5, indent: 1, color: "#4A4A4A" },
  center: { ...text, align: "center" },
  number: { ...text, align: "right" },
  result: { ...text, align: "right", bold: true },
  printed: { ...text, align: "right", color: "#4A4A4A" },
  input: { ...input, align: "right" },
  inputText: input,
  pageTitle: { size: 13, bold: true, color: NAVY, align: "left", indent: 0 },
  pageVersion: { ...aside, align: "right" },
  pageVerdict: { ...text, size: 11, bold: true, align: "center", fill: "#EEF1F5" },
  pageHeadline: { ...text, size: 9.5, bold: true, indent: 1, fill: "#EEF1F5" },
  pageHeading,
  pageHeadingRight: { ...pageHeading, align: "right" },
  pageHeadingInset: { ...pageHeading, indent: 1 },
  pageHeadingCenter: { ...pageHeading, align: "center" },
  pageText: text,
  pageCenter: { ...text, align: "center" },
  pageInset: { ...text, indent: 1 },
  pageStrong: { ...text, bold: true },
  pageLink: { ...text, color: input.color, indent: 1 },
  pageQuiet: { ...text, color: aside.color },
  pageNumber: { ...text, align: "right" },
  pageResult: { ...text, align: "right", bold: true },
  pageVerdictStep: { ...text, align: "center", bold: true },
  pageInput: { ...input, align: "right" },
  pageField: input,
  pageAside: aside,
} as const satisfies Record<string, Style>;

export type StyleName = keyof typeof STYLES;

export const TONES = {
  good: { color: "#0B5A1E", fill: "#D5F0DA" },
  caution: { color: "#6B4700", fill: "#FFE9B3" },
  bad: { color: "#FFFFFF", fill: "#B3261E" },
} as const;

export type Tone = keyof typeof TONES;
