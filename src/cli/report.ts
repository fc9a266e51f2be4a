/** What `float-excel check` says on standard error. Whatever it asks, it gives the flag that answers. */
import { scaleOf, unitOf } from "../core/quantities";
import { grouped, quoted } from "../files/table";
import type { Answer } from "../lists";
import type { Change } from "../project/changes";
import { columnLines, type Line } from "../project/columns";
import { fileNotes, passedOverLines } from "../project/notes";
import { inputNamed, unitUnder } from "../project/options";
import { isMetric, type Survey } from "../project/project";
import { lacksToAsk, SI_WEIGHTS } from "../project/questions";
import type { FixTotal } from "../project/totals";

export const SI_HINT = "Bare numbers are in US units unless you add --set units=SI.";

const MOST_CHANGES = 20;
const MOST_QUESTIONS = 10;

/** Quoted so that a shell passes it on as it is. */
function flag(name: string, value: string): string {
  return `--${name} ${/["$`\\!]/.test(value) ? `'${value.replaceAll("'", "'\\''")}'` : `"${value}"`}`;
}

export const columnFlags = (columns: readonly string[]): string => columns.map((one) => flag("column", one)).join(" ");

function flagFor({ option: [name, value] }: Answer, { offered }: Survey): string {
  if (name === "lookup") return flag("lookup", offered[0]?.name ?? "FILE");
  return name === "column" ? flag(name, value) : flag("set", `${name}=${value || "…"}`);
}

function settingLines({ settings, system, defaults }: Survey): Line[] {
  const given = settings.assumptions.map(([name, value]) => {
    const unit = typeof value === "number" && !/[([]/.test(name) ? unitUnder(name, system) : "";
    return { label: /[([]/.test(name) ? name : (inputNamed(name)?.label ?? name), text: `${value} ${unit}`.trim() };
  });
  const tables = [
    { label: "Look-up tables", text: settings.lookups.map(({ name }) => name).join("; ") },
    {
      label: "Load cases",
      text: settings.loadCases
        .slice(1)
        .map(([name]) => name)
        .join("; "),
    },
  ];
  return [
    ...given,
    ...defaults.map(({ label, text }) => ({ label, text: `${text} (FLOAT's default)` })),
    ...tables.filter(({ text }) => text),
  ];
}

function unitLines(survey: Survey): string[] {
  if (survey.system === "US") return isMetric(survey) ? [`The list is metric, but Net is in US units. ${SI_HINT}`] : [];
  const converted = SI_WEIGHTS.filter(([name]) => survey.defaults.some(({ figure }) => figure?.input.name === name));
  const flags = converted.map((weight) => `--set ${weight.join("=")}`).join(" ");
  return flags ? [`Those unit weights are converted from US units. For the usual figures of SI, add ${flags}.`] : [];
}

function questionLines(survey: Survey): string[] {
  const { findings, proposed, offered, unmatched, source } = survey;
  const lacks = lacksToAsk(survey).map(({ input: { name }, rows, isInEveryRow }) =>
    isInEveryRow
      ? `Missing: ${name}. Give it with --set "${name}=…".`
      : `Missing in ${grouped(rows)} of the rows: ${name}.`
  );
  const questions = findings.questions.slice(0, MOST_QUESTIONS).map(({ text, verdicts, answers }) => {
    const flags = answers.map((answer) => flagFor(answer, survey)).join(" or ");
    return `Open question, for ${grouped(verdicts)} of the verdicts: ${text}${flags && ` Answer with ${flags}.`}`;
  });
  const words = findings.unknownMaterials.slice(0, MOST_QUESTIONS);
  const materials = [...new Set(words.map(({ heading }) => heading))].map((heading) => {
    const own = words.filter((one) => one.heading === heading).map(({ word }) => quoted(word));
    return `Not known as materials, and so taken as weightless: ${own.join(", ")}. Say what each is with --lookup, in a table headed ${quoted(heading)} and "material".`;
  });
  return [
    ...unmatched.map(({ name }) => `Basis names ${quoted(name)}, which this file does not have.`),
    ...proposed.map(({ name, columns }) => {
      const of = name === source.name ? "" : ` of ${quoted(name)}`;
      return `The values${of} suggest these meanings. If they are right, add ${columnFlags(columns)}.`;
    }),
    ...offered.map(({ name }) => `To fill in the list from ${quoted(name)}, add ${flag("lookup", name)}.`),
    ...lacks,
    ...materials,
    ...questions,
  ];
}

export function reportOf(survey: Survey): string[] {
  const lines = [...passedOverLines(survey), ...columnLines(survey), ...settingLines(survey)];
  return [
    ...fileNotes(survey),
    ...lines.map(({ label, text }) => `${label}: ${text}`),
    ...unitLines(survey),
    ...questionLines(survey),
  ];
}

export function totalLines(totals: readonly FixTotal[], { system }: Survey): string[] {
  const concrete = totals.reduce((sum, total) => sum + total.concrete, 0) * scaleOf("volume", system);
  return [
    ...totals.map(({ title, count }) => `${title}: ${grouped(count)} of the items.`),
    ...(concrete > 0
      ? [`The fixes add ${grouped(Number(concrete.toFixed(2)))} ${unitOf("volume", system)} of concrete.`]
      : []),
  ];
}

export function changeLines(changes: readonly Change[]): string[] {
  const more = changes.length - MOST_CHANGES;
  return [
    ...changes.slice(0, MOST_CHANGES).map(({ id, text }) => `  ${id}: ${text}`),
    ...(more > 0 ? [`  And ${grouped(more)} more, which a package lists on its sheet Changes.`] : []),
  ];
}
