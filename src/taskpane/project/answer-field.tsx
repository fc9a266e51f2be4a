import { Field, Input as TextBox } from "@fluentui/react-components";
import { useId, type ReactElement } from "react";
import { choicesOf } from "../../core/input";
import type { System } from "../../core/quantities";
import { ANY_NAME } from "../../lists";
import { unitFor } from "../../project/options";

interface AnswerFieldProps {
  /** An input's, perhaps with a unit. */
  readonly name: string;
  readonly text: string;
  readonly system: System;
  readonly hint?: string;
  readonly error?: string;
  readonly placeholder?: string;
  readonly isDisabled?: boolean;
  onType(text: string): void;
}

/** One input's value, for the whole list or for one load case. */
export function AnswerField({
  name,
  text,
  system,
  hint,
  error,
  placeholder,
  isDisabled,
  onType,
}: AnswerFieldProps): ReactElement {
  const listId = useId();
  const { entry: input, unit: named } = ANY_NAME.findWithUnit(name) ?? {};
  const unit = named?.name ?? (input && unitFor(input, system));
  const choices = !input ? [] : input.kind === "flag" ? ["yes", "no"] : choicesOf(input);
  const label = input?.label ?? name;
  return (
    <Field
      size="small"
      label={unit ? `${label} (${unit})` : label}
      hint={error ? undefined : hint}
      validationMessage={error}
      validationMessageIcon={null}
    >
      <div>
        <TextBox
          name={name}
          value={text}
          title={input?.description}
          list={choices.length > 0 ? listId : undefined}
          placeholder={placeholder}
          disabled={isDisabled}
          autoComplete="off"
          spellCheck={false}
          maxLength={200}
          onChange={(_, { value }) => onType(value)}
        />
        <datalist id={listId}>
          {choices.map((choice) => (
            <option key={choice} value={choice} />
          ))}
        </datalist>
      </div>
    </Field>
  );
}
