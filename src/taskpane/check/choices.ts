/** Which fields a form shows, and the change-over from one way of stating its case to another. */
import { concernsOf } from "../../core/case";
import type { Input } from "../../core/input";
import type { System } from "../../core/quantities";
import { readForm, withValues, type Form, type ListedCase, type Reading } from "./form";
import { isFilled, type Typed } from "./typed";

/** The keys that belong to options which are not in force. */
function unchosenKeys({ family, chosen }: Form): string[] {
  return family.design.formChoices.flatMap(({ options }, index) =>
    options.flatMap(({ keys }) => keys).filter((key) => !options[chosen[index]].keys.includes(key))
  );
}

/** A field that holds something is always shown, and stays while it is being retyped. */
export function shownInputs(form: Form): Input[] {
  const { family, typed } = form;
  const unchosen = unchosenKeys(form);
  const applies = ({ key, needs }: Input): boolean => !unchosen.includes(key) && (!needs || isFilled(typed[needs]));
  return family.inputs.filter((input) => typed[input.key] !== undefined || applies(input));
}

function only<Value>(record: Readonly<Record<string, Value>>, isKept: (key: string) => boolean): Record<string, Value> {
  return Object.fromEntries(Object.entries(record).filter(([key]) => isKept(key)));
}

function isSameCase(one: ListedCase, other?: ListedCase): boolean {
  const figures = ({ family: { design }, given }: ListedCase): number[] => {
    const { top, bottom, waterDepth = 0 } = design.outline(given);
    return [design.outcome(given).net, design.uplift(given), top, bottom, waterDepth];
  };
  const wanted = figures(one);
  const isClose = (value: number, index: number): boolean =>
    Math.abs(value - wanted[index]) <= 1e-7 * (1 + Math.abs(value));
  // A doubt must not be lost with the field that raised it.
  const doubts = (design: ListedCase): number => concernsOf(design).filter((concern) => concern.doubts).length;
  return other !== undefined && figures(other).every(isClose) && doubts(other) >= doubts(one);
}

/** The case stays the same. Where the new way cannot state it, its fields are left blank, to be filled in. */
export function changeOver(form: Form, choice: number, option: number, system: System): Form {
  const chosen = form.chosen.map((current, index) => (index === choice ? option : current));
  const [wasHidden, hidden] = [unchosenKeys(form), unchosenKeys({ ...form, chosen })];
  const isLeaving = (key: string): boolean => hidden.includes(key) && !wasHidden.includes(key);
  const isArriving = (key: string): boolean => wasHidden.includes(key) && !hidden.includes(key) && !form.typed[key];
  const kept: Typed = only(form.typed, (key) => !isLeaving(key));
  const blank = { ...form, chosen, typed: kept, setAside: { ...form.setAside, ...only(form.typed, isLeaving) } };
  const restored = { ...blank, typed: { ...kept, ...only(form.setAside, isArriving) } };

  const { design } = readForm(form, system);
  if (!design) return restored;
  const equivalents = form.family.design.equivalents?.(design.given) ?? {};
  const converted = withValues(blank, only(equivalents, isArriving), system);
  const completed = withValues(
    blank,
    only(equivalents, (key) => !hidden.includes(key) && !isFilled(kept[key])),
    system
  );
  const same = [restored, converted, completed].find((one) => isSameCase(design, readForm(one, system).design));
  return same ?? (readForm(converted, system).design ? blank : converted);
}

/** The reader asks for a missing quantity in its plainest way. The form asks in the way that it shows. */
export function errorsAsShown(form: Form, errors: Reading["errors"]): Reading["errors"] {
  const shown = shownInputs(form);
  const entries = Object.entries(errors).map(([key, text]) => {
    if (shown.some((input) => input.key === key)) return [key, text];
    const ways = form.family.quantities.find((one) => one.ways[0].keys.includes(key))?.ways ?? [];
    const blank = shown.find(
      (input) => !isFilled(form.typed[input.key]) && ways.some(({ keys }) => keys.includes(input.key))
    );
    return blank ? [blank.key, `${blank.name} is missing.`] : [key, text];
  });
  return Object.fromEntries(entries);
}
