/** A self-test in words. */
import type { Outcome, SelfTest } from "../../workbook/self-test";

export function summaryOf({ findings }: SelfTest): string {
  const count = (wanted: Outcome): number => findings.filter(({ outcome }) => outcome === wanted).length;
  if (count("Passed") === findings.length) return `All ${findings.length} tests passed.`;
  const parts = [
    [count("Failed"), "failed"],
    [count("Caution"), "with a caution"],
    [count("Not tested"), "not tested"],
    [count("Passed"), "passed"],
  ];
  return `${parts.flatMap(([number, words]) => (number ? `${number} ${words}` : [])).join(", ")}.`;
}

export function reportOf(test: SelfTest): string {
  return [
    ...test.environment.map(([label, value]) => `${label}: ${value}`),
    "",
    summaryOf(test),
    ...test.findings.map(({ outcome, title, text }) => `${outcome}: ${title}. ${text}`),
  ].join("\n");
}
