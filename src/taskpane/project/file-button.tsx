import { Button } from "@fluentui/react-components";
import { useRef, type ChangeEvent, type ReactElement, type ReactNode } from "react";
import type { Tasks } from "../use-tasks";

interface FileButtonProps {
  readonly tasks: Tasks;
  readonly children: ReactNode;
  readonly size?: "small";
  readonly appearance?: "primary" | "secondary";
  readonly "aria-label"?: string;
  onPick(file: File): void;
}

export function FileButton({ tasks, onPick, ...button }: FileButtonProps): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  const onChange = ({ target }: ChangeEvent<HTMLInputElement>): void => {
    const file = target.files?.[0];
    // So that the same file can be picked again once it has changed.
    target.value = "";
    if (file) onPick(file);
  };
  return (
    <>
      <Button {...button} disabledFocusable={tasks.isBusy} onClick={() => picker.current?.click()} />
      <input ref={picker} type="file" hidden onChange={onChange} />
    </>
  );
}
