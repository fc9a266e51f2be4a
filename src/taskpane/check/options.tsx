import { useState, type ReactElement, type ReactNode } from "react";
import { Fields, type FieldsProps } from "./fields";
import { isFilled } from "./typed";

/** Closed, it names what is set inside. It opens by itself for a field at fault, and stays open while that is mended. */
function Fold({
  title,
  inputs,
  typed,
  errors,
  doubts,
  unset,
  children,
}: FieldsProps & { title: string; unset?: string; children: ReactNode }): ReactElement {
  const [isOpen, setIsOpen] = useState(false);
  const inUse = inputs.filter(({ key }) => isFilled(typed[key])).map(({ name }) => name);
  return (
    <details
      className="fold"
      open={isOpen || inputs.some(({ key }) => errors[key] ?? doubts[key])}
      onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}
    >
      <summary>
        <strong>{title}</strong>
        <small>{inUse.length > 0 ? `Set: ${inUse.join(", ")}` : unset}</small>
      </summary>
      {children}
    </details>
  );
}

/** Every input that has a group, under its group. */
export function Options(props: FieldsProps): ReactElement {
  const groups = new Set(props.inputs.flatMap(({ group }) => group ?? []));
  return (
    <Fold title="Options" unset="All at their defaults" {...props}>
      {[...groups].map((title) => {
        const inGroup = { ...props, inputs: props.inputs.filter(({ group }) => group === title) };
        return (
          <Fold key={title} title={title} {...inGroup}>
            <Fields {...inGroup} />
          </Fold>
        );
      })}
    </Fold>
  );
}
