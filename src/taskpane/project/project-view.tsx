/** From a file or a range to a schedule and a calculation package. */
import { Button } from "@fluentui/react-components";
import { useRef, useState, type ReactElement } from "react";
import { earlierIn, earlierOfFile, isPackage, type Earlier } from "../../project/earlier";
import { sourceOfFile } from "../../project/source";
import type { Tasks } from "../use-tasks";
import { FileButton } from "./file-button";
import { OpenProject } from "./open-project";
import { sourceOfRange, type PaneSource } from "./range-source";
import "./project.css";

export function ProjectView({ tasks, isDark }: { tasks: Tasks; isDark: boolean }): ReactElement {
  const [source, setSource] = useState<PaneSource>();
  const [earlier, setEarlier] = useState<{ name: string; package: Earlier }>();
  // Each list or package that is opened starts the answers afresh.
  const serial = useRef(0);
  const startFrom = (name: string, found: Earlier): string => {
    serial.current++;
    setEarlier({ name, package: found });
    return `Took the answers from ${name}.${source ? "" : " Now open the list."}`;
  };
  const open = (read: () => Promise<PaneSource>): void =>
    tasks.run(async () => {
      const found = await read().catch((error: unknown) => {
        // Its results must not be taken for those of the file that could not be read.
        setSource(undefined);
        throw error;
      });
      if (isPackage(found)) return startFrom(found.name, earlierIn(found));
      serial.current++;
      setSource(found);
      return `Read ${found.name}.`;
    });
  return (
    <div className="project stack">
      {!source && (
        <p>
          Check a whole network, and get a calculation for each structure. Open LandXML, a SWMM .inp file, CSV, .xlsx,
          .dbf or GeoJSON, or select a list in this workbook. Files stay on this machine.
        </p>
      )}
      <div className="buttons">
        <FileButton
          appearance={source ? "secondary" : "primary"}
          tasks={tasks}
          onPick={(file) => open(() => sourceOfFile(file, file.name))}
        >
          Open a file
        </FileButton>
        <Button
          disabledFocusable={tasks.isBusy}
          onClick={() => open(async () => sourceOfRange(await tasks.workbook.selectedRange()))}
        >
          Use the selection
        </Button>
      </div>
      <div className="adders">
        <small className="earlier">{earlier ? `Answers from ${earlier.name}` : "A new revision?"}</small>
        {earlier ? (
          <Button
            size="small"
            title="Lists that you open from now on start with no answers"
            onClick={() => setEarlier(undefined)}
          >
            Stop using it
          </Button>
        ) : (
          <FileButton
            size="small"
            tasks={tasks}
            onPick={(file) => tasks.run(async () => startFrom(file.name, await earlierOfFile(file, file.name)))}
          >
            Pick last time&apos;s package
          </FileButton>
        )}
      </div>
      {source && (
        <OpenProject
          key={serial.current}
          {...{ source, tasks, isDark }}
          earlier={earlier?.package}
          onChanged={setSource}
        />
      )}
    </div>
  );
}
