import { Button } from "@fluentui/react-components";
import { useEffect, useRef, useState, type ReactElement } from "react";
import type { Tasks } from "../use-tasks";
import type { Place } from "../../workbook/workbook";
import { reenterFormulas } from "./reentry";
import type { Entry } from "../../trace/review/entries";
import { reviewWorkbook, summaryOf } from "../../trace/review/review";
import { ReviewList } from "./review-list";
import { traceSelectedCell } from "./trace-cell";
import { placeName } from "../../trace/wording";

export function TraceView({ tasks }: { tasks: Tasks }): ReactElement {
  const [review, setReview] = useState<{ entries: Entry[]; at: Date }>();
  const reviewSection = useRef<HTMLElement>(null);
  useEffect(() => void (review && reviewSection.current?.scrollIntoView()), [review]);
  const runReview = async (): Promise<string> => {
    // A review that fails must not leave the last one's OKs on show.
    setReview(undefined);
    const entries = await reviewWorkbook(tasks.workbook, tasks.watch("Reviewing"));
    setReview({ entries, at: new Date() });
    return summaryOf(entries);
  };
  const goTo = (place: Place): void =>
    tasks.run(() => tasks.workbook.goTo(place).then(() => `Selected ${placeName(place)}.`));
  const action = (label: string, task: () => Promise<string>, appearance?: "primary"): ReactElement => (
    <Button appearance={appearance} disabledFocusable={tasks.isBusy} onClick={() => tasks.run(task)}>
      {label}
    </Button>
  );
  return (
    <>
      <section>
        <h2>Trace a cell</h2>
        <p>Writes its calculation on one page, in native formulas that read your own cells.</p>
        {action("Trace the selected cell", () => traceSelectedCell(tasks), "primary")}
      </section>
      <section>
        <h2>Mend #NAME?</h2>
        <p>For FLOAT formulas that were typed or saved without the add-in, on every sheet.</p>
        {action("Re-enter FLOAT formulas", () => reenterFormulas(tasks))}
      </section>
      <section className="stack" ref={reviewSection}>
        <div>
          <h2>Review every check</h2>
          <p>Lists each FLOAT formula's verdict, doubts and cautions, worst first. It changes nothing.</p>
        </div>
        {action("Review this workbook", runReview)}
        {review && review.entries.length > 0 && (
          <>
            <p>
              <strong>{summaryOf(review.entries)}</strong>
              <small>
                As at {review.at.toLocaleTimeString([], { timeStyle: "short" })}. Review again after any change.
              </small>
            </p>
            <ReviewList entries={review.entries} goTo={goTo} />
          </>
        )}
      </section>
    </>
  );
}
