/** The class that colours each verdict. */
export const TONES = { OK: "passes", "NOT OK": "fails", "CHECK INPUT": "unknown" } as const;

export type ShownVerdict = keyof typeof TONES;
