/** Which fields a form shows, and the change-over from one way of stating its case to another. */
import { openReadings } from "../../core/case";
import type { Input } from "../../core/input";
import type { System } from "../../core/quantities";
import { inputOf } from "../../core/statement";
import { keywordsOf } from "../../input/reader";
import { readForm, withValues, type Errors, type Form, type ListedCase } from "./form";
import { isFilled, type Typed } from "./typed";

/** The keys that belong to options which are not in force. */
function unchosenKeys({ family, chosen }: Form): string[] {
  return family.design.formChoices.flatMap(({ options }, index) =>
    options.flatMap(({ keys }) => keys).filter((key) => !options[chosen[index]].keys.includes(key))
  );
}

/** It is filled in; or, for a flag, it is true as typed or by default. */
function isInUse({ family, typed }: Form, key: string): boolean {
  const [input, field] = [inputOf(family, key), typed[key]];
  if (input.kind !== "flag") return isFilled(field);
  return (isFilled(field) ? keywordsOf(input).find(field.text) : input.default) !== false;
}

/** A field that holds something is always shown, and stays while it is being retyped. */
export function shownInputs(form: Form): Input[] {
  const { family, typed } = form;
  const unchosen = unchosenKeys(form);
  const applies = ({ key, needs }: Input): boolean => !unchosen.includes(key) && (!needs || isInUse(form, needs));
  return family.inputs.filter((input) => typed[input.key] !== undefined || applies(input));
}

function only<Value>(record: Readonly<Record<string, Value>>, isKept: (key: string) => boolean): Record<string, Value> {
  return Object.fromEntries(Object.entries(record).filter(([key]) => isKept(key)));
}

/** Its depths and its forces are the same to within rounding, and it has lost no open reading. */
function isSameCase(one: ListedCase, other?: ListedCase): boolean {
  if (!other || openReadings(other).length < openReadings(one).length) return false;
  const [wanted, found] = [one, other].map(({ family: { design }, given }) => {
    const { top, bottom, waterDepth = 0 } = design.outline(given);
    return [
      [top, bottom, waterDepth],
      [design.outcome(given).net, design.uplift(given)],
    ];
  });
  return wanted.every((figures, kind) => {
    const rounding = 1e-6 * Math.hypot(1, ...figures);
    return figures.every((figure, index) => Math.abs(figure - found[kind][index]) <= rounding);
  });
}

/** It is filled in, or another way of stating the same quantity is. */
function isStated({ family, typed }: Form, key: string): boolean {
  const rivals = family.quantities
    .filter(({ mayAgree }) => !mayAgree)
    .map(({ ways }) => ways.flatMap(({ keys }) => keys))
    .filter((keys) => keys.includes(key));
  return [key, ...rivals.flat()].some((other) => isFilled(typed[other]));
}

/** With those of `fields` that leave it the same case, such as a rim. So the user's own datum outlasts a change. */
function withDatum(form: Form, design: ListedCase, fields: Typed, system: System): ListedCase {
  let [typed, dated] = [form.typed, design];
  for (const [key, field] of Object.entries(fields)) {
    const trial = readForm({ ...form, typed: { ...typed, [key]: field } }, system).design;
    if (trial && isSameCase(design, trial)) [typed, dated] = [{ ...typed, [key]: field }, trial];
  }
  return dated;
}

/** The case stays the same. Where the new way cannot state it, its fields are left blank, to be filled in. */
export function changeOver(form: Form, choice: number, option: number, system: System): Form {
  const chosen = form.chosen.map((current, index) => (index === choice ? option : current));
  const [wasHidden, hidden] = [unchosenKeys(form), unchosenKeys({ ...form, chosen })];
  const { options } = form.family.design.formChoices[choice];
  const isLeaving = (key: string): boolean => hidden.includes(key) && options.some(({ keys }) => keys.includes(key));
  const isArriving = (key: string): boolean => wasHidden.includes(key) && !hidden.includes(key) && !form.typed[key];
  const kept: Typed = only(form.typed, (key) => !isLeaving(key));
  const blank = { ...form, chosen, typed: kept, setAside: { ...form.setAside, ...only(form.typed, isLeaving) } };
  const restored = { ...blank, typed: { ...kept, ...only(form.setAside, isArriving) } };

  const { design } = readForm(form, system);
  if (!design) return restored;
  const dated = withDatum(form, design, only(form.setAside, isArriving), system);
  const equivalents = form.family.design.equivalents?.(dated.given) ?? {};
  const converted = withValues(blank, only(equivalents, isArriving), system);
  const completed = withValues(
    blank,
    only(equivalents, (key) => !hidden.includes(key) && !isStated(blank, key)),
    system
  );
  const same = [restored, converted, completed].find((one) => isSameCase(design, readForm(one, system).design));
  // A bare pipe is whole without its cover, so blanks would make it another case without a word.
  return same ?? [converted, blank].find((one) => !readForm(one, system).design) ?? { ...form, chosen };
}

/** The reader asks for a missing quantity in its plainest way. The form asks in the way that it shows. */
export function errorsAsShown(form: Form, errors: Errors): Errors {
  const { family, typed } = form;
  const shown = shownInputs(form);
  const blanks = shown.filter(({ key }) => !isFilled(typed[key]));
  const standIn = (key: string): Input | undefined => {
    const ways = family.quantities.find((one) => one.ways[0].keys.includes(key))?.ways ?? [];
    const isShown = shown.some((input) => input.key === key);
    return isShown ? undefined : blanks.find((input) => ways.some(({ keys }) => keys.includes(input.key)));
  };
  const standIns = Object.keys(errors).flatMap((key) => standIn(key) ?? []);
  if (standIns.length === 0) return errors;
  // The way that is shown may need less: by levels, no fill.
  const given = shown.filter((input) => !blanks.includes(input) || standIns.includes(input));
  const lacking = family.missing(Object.fromEntries(given.map(({ key }) => [key, 1])));
  return {
    ...only(errors, (key) => !standIn(key) && (isFilled(typed[key]) || lacking.includes(key))),
    ...Object.fromEntries(standIns.map(({ key, name }) => [key, `${name} is missing.`])),
  };
}
