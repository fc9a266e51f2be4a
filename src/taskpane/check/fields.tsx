import { Field, Input, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { choicesOf, figureKindOf, kindOf, type Input as DesignInput } from "../../core/input";
import { scaleOf, toDigits, unitOf, type System } from "../../core/quantities";
import { shownText, type Outcome, type Typed } from "./form";

export interface FieldsProps {
  readonly inputs: readonly DesignInput[];
  /** Whether a blank field means its default. */
  readonly areOptions?: boolean;
  readonly typed: Typed;
  readonly errors: Outcome["errors"];
  readonly system: System;
  onType(key: string, text: string): void;
}

function placeholder(input: DesignInput, system: System): string {
  const value = input.defaultRule ?? input.default;
  if (typeof value === "number") return String(toDigits(value * scaleOf(kindOf(input) ?? "ratio", system), 4));
  return typeof value === "string" ? value : "none";
}

export function Fields({ inputs, areOptions, typed, errors, system, onType }: FieldsProps): ReactElement {
  return (
    <div className="fields">
      {inputs.map((input) => {
        const { key, kind, label, description } = input;
        const unit = unitOf(figureKindOf(input) ?? "ratio", system);
        const choices = kind === "flag" ? ["no", "yes"] : kind === "keyword" && choicesOf(input);
        const control = {
          value: shownText(input, typed, system),
          title: description,
          onChange: (_: unknown, { value }: { value: string }): void => onType(key, value),
        };
        return (
          <Field
            key={key}
            size="small"
            label={unit ? `${label} (${unit})` : label}
            validationMessage={errors[key]}
            validationMessageIcon={null}
          >
            {choices ? (
              <Select {...control} value={control.value || choices[0]}>
                {choices.map((choice) => (
                  <option key={choice}>{choice}</option>
                ))}
              </Select>
            ) : (
              <Input
                {...control}
                placeholder={areOptions ? placeholder(input, system) : undefined}
                autoComplete="off"
                spellCheck={false}
              />
            )}
          </Field>
        );
      })}
    </div>
  );
}
