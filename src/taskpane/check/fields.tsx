import { Field, Input, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Raised } from "../../core/concerns";
import type { Statement } from "../../core/family";
import { choicesOf, figureKindOf, isGiven, type Input as DesignInput } from "../../core/input";
import { toDigits, unitOf, type System } from "../../core/quantities";
import type { Errors, ListedCase } from "./form";
import { shownText, written, type Typed } from "./typed";

export interface FieldsProps {
  readonly inputs: readonly DesignInput[];
  readonly typed: Typed;
  readonly design?: ListedCase;
  readonly errors: Errors;
  /** The text of each doubt, by its input's key. */
  readonly doubts: Errors;
  readonly system: System;
  /** A blank field then leaves the item's input as it is. */
  readonly isOfLoadCase?: boolean;
  onType(key: string, text: string): void;
}

export function doubtsByKey(concerns: readonly Raised[]): Errors {
  return Object.fromEntries(concerns.flatMap(({ doubts, text }) => (doubts ? [[doubts, text]] : [])));
}

const UNCHANGED = "as above";

/** What a blank field means: in this case, where that is known. */
function blankText(input: DesignInput, { design, system }: Pick<FieldsProps, "design" | "system">): string {
  const { key, group, defaultRule } = input;
  const ruled = design?.family.ruledDefaults?.(design.given) ?? {};
  const inForce = { ...(design?.given as Statement | undefined), ...ruled }[key];
  const value = isGiven(inForce) || key in ruled ? inForce : (defaultRule ?? input.default);
  if (value === undefined) return group || design ? "none" : "";
  return written(input, value, system, (amount) => toDigits(amount, 4));
}

/** The first choice leaves it unstated, so that it can follow the other inputs. */
function Choices({ input, value, blank }: { input: DesignInput; value: string; blank: string }): ReactElement {
  const words = input.kind === "flag" ? ["no", "yes"] : choicesOf(input);
  const unstated =
    value === "" || blank === UNCHANGED
      ? blank
      : String(input.defaultRule ?? written(input, input.default ?? "none", "US"));
  return (
    <>
      <option value="">{words.includes(unstated) ? `${unstated} (default)` : unstated}</option>
      {words.map((word) => (
        <option key={word}>{word}</option>
      ))}
    </>
  );
}

function Control({ input, ...props }: Omit<FieldsProps, "inputs"> & { input: DesignInput }): ReactElement {
  const { key, kind, description } = input;
  const control = {
    value: shownText(input, props.typed[key], props.system),
    title: description,
    onChange: (_: unknown, { value }: { value: string }): void => props.onType(key, value),
  };
  const blank = props.isOfLoadCase ? UNCHANGED : blankText(input, props);
  if (kind !== "flag" && kind !== "keyword")
    return <Input {...control} placeholder={control.value ? undefined : blank} autoComplete="off" spellCheck={false} />;
  return (
    <Select {...control}>
      <Choices input={input} value={control.value} blank={blank} />
    </Select>
  );
}

export function Fields({ inputs, ...props }: FieldsProps): ReactElement {
  const { errors, doubts, system } = props;
  return (
    <div className="fields">
      {inputs.map((input) => {
        const { key, label } = input;
        const unit = unitOf(figureKindOf(input) ?? "ratio", system);
        return (
          <Field
            key={key}
            size="small"
            className={doubts[key] && "doubted"}
            label={unit ? `${label} (${unit})` : label}
            validationState={errors[key] ? "error" : doubts[key] ? "warning" : "none"}
            validationMessage={errors[key] ?? doubts[key]}
            validationMessageIcon={null}
          >
            <Control input={input} {...props} />
          </Field>
        );
      })}
    </div>
  );
}
