/** From a file or a range to a schedule and a calculation package. */
import { Button } from "@fluentui/react-components";
import { useRef, useState, type ChangeEvent, type ReactElement } from "react";
import { sourceOfFile } from "../../project/source";
import type { Tasks } from "../use-tasks";
import { OpenProject } from "./open-project";
import { sourceOfRange, type PaneSource } from "./range-source";
import "./project.css";

export function ProjectView({ tasks }: { tasks: Tasks }): ReactElement {
  // Each list that is opened starts with no answers.
  const [opened, setOpened] = useState<{ source: PaneSource; serial: number }>();
  const serial = useRef(0);
  const picker = useRef<HTMLInputElement>(null);
  const open = (read: () => Promise<PaneSource>): void =>
    tasks.run(async () => {
      setOpened(undefined);
      const source = await read();
      setOpened({ source, serial: ++serial.current });
      return `Read ${source.name}.`;
    });
  const onPick = ({ target }: ChangeEvent<HTMLInputElement>): void => {
    const file = target.files?.[0];
    // So that the same file can be picked again once it has changed.
    target.value = "";
    if (file) open(() => sourceOfFile(file, file.name));
  };
  return (
    <div className="project stack">
      {!opened && (
        <p>
          Check a whole network, and get a calculation for each structure. Open LandXML, a SWMM .inp file, CSV or .xlsx,
          or select a list in this workbook. Files stay on this machine.
        </p>
      )}
      <div className="buttons">
        <Button
          appearance={opened ? "secondary" : "primary"}
          disabledFocusable={tasks.isBusy}
          onClick={() => picker.current?.click()}
        >
          Open a file
        </Button>
        <Button
          disabledFocusable={tasks.isBusy}
          onClick={() => open(async () => sourceOfRange(await tasks.workbook.selectedRange()))}
        >
          Use the selection
        </Button>
        {/* No `accept`: a Mac may grey out an ending that it does not know, such as .inp. */}
        <input ref={picker} type="file" hidden onChange={onPick} />
      </div>
      {opened && (
        <OpenProject
          key={opened.serial}
          source={opened.source}
          tasks={tasks}
          onChanged={(source) => setOpened({ ...opened, source })}
        />
      )}
    </div>
  );
}
