import { Field, Input, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { choicesOf, figureKindOf, kindOf, type Input as DesignInput } from "../../core/input";
import { scaleOf, toDigits, unitOf, type System } from "../../core/quantities";
import type { Reading } from "./form";
import { shownText, written, type Typed } from "./typed";

export interface FieldsProps {
  readonly inputs: readonly DesignInput[];
  readonly typed: Typed;
  readonly errors: Reading["errors"];
  /** The text of each doubt, by its input's key. */
  readonly doubts: Reading["errors"];
  readonly system: System;
  onType(key: string, text: string): void;
}

/** What a blank field means. */
function placeholder(input: DesignInput, system: System): string {
  const value = input.defaultRule ?? input.default;
  if (typeof value === "number") return String(toDigits(value * scaleOf(kindOf(input) ?? "ratio", system), 4));
  return value === undefined || value === "" ? "none" : written(input, value, system);
}

/** The default's value is blank, so that it is not stated, and can give way to another input. */
function choicesFor(input: DesignInput, system: System): { value: string; text: string }[] {
  const words = input.kind === "flag" ? ["no", "yes"] : choicesOf(input);
  const blank = placeholder(input, system);
  const choices = words.map((text) => ({ value: text, text }));
  return [{ value: "", text: words.includes(blank) ? `${blank} (default)` : blank }, ...choices];
}

function Control({ input, typed, system, onType, isOption }: Omit<FieldsProps, "inputs"> & { input: DesignInput; isOption: boolean }): ReactElement {
  const { key, kind, description } = input;
  const control = {
    value: shownText(input, typed[key], system),
    title: description,
    onChange: (_: unknown, { value }: { value: string }): void => onType(key, value),
  };
  if (kind === "flag" || kind === "keyword") {
    return (
      <Select {...control}>
        {choicesFor(input, system).map(({ value, text }) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </Select>
    );
  }
  return <Input {...control} placeholder={isOption ? placeholder(input, system) : undefined} autoComplete="off" spellCheck={false} />;
}

export function Fields({ inputs, ...props }: FieldsProps): ReactElement {
  const { errors, doubts, system } = props;
  return (
    <div className="fields">
      {inputs.map((input) => {
        const { key, label, group } = input;
        const unit = unitOf(figureKindOf(input) ?? "ratio", system);
        return (
          <Field
            key={key}
            size="small"
            label={unit ? `${label} (${unit})` : label}
            validationState={errors[key] ? "error" : doubts[key] ? "warning" : "none"}
            validationMessage={errors[key] ?? doubts[key]}
            validationMessageIcon={null}
          >
            <Control input={input} isOption={group !== undefined} {...props} />
          </Field>
        );
      })}
    </div>
  );
}
