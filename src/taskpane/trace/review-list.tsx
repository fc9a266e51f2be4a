import { Link } from "@fluentui/react-components";
import { useState, type ReactElement, type ReactNode } from "react";
import { cellAddress } from "../../sheets/address";
import type { Place } from "../../workbook/workbook";
import { counted, placeName } from "../../trace/wording";
import type { Entry } from "../../trace/review/entries";
import { needsALook, type Finding, type Verdict } from "../../trace/review/findings";
import { tally } from "../../trace/review/review";
import "./review.css";

type GoTo = (place: Place) => void;

const TONES: Partial<Record<Verdict, string>> = {
  OK: "passes",
  "NOT OK": "fails",
  "CHECK INPUT": "unknown",
  "NOT READ": "unknown",
};
const FIRST_ENTRIES = 25;
/** Of one spill or schedule, so that it leaves room for the others. */
const FIRST_FINDINGS = 3;
const MORE = 50;

interface ShortListProps<Item> {
  readonly items: readonly Item[];
  readonly first: number;
  /** Completes "Show 50 more". */
  readonly of: string;
  children(item: Item): ReactNode;
}

function ShortList<Item>({ items, first, of, children }: ShortListProps<Item>): ReactElement {
  const [count, setCount] = useState(first);
  const more = `Show ${Math.min(MORE, items.length - count)}${count > 0 ? " more" : ""}`;
  return (
    <>
      {count > 0 && (
        <ul>
          {items.slice(0, count).map((item, at) => (
            <li key={at}>{children(item)}</li>
          ))}
        </ul>
      )}
      {count < items.length && (
        <Link as="button" aria-label={`${more} ${of}`} onClick={() => setCount(count + MORE)}>
          {more}
        </Link>
      )}
    </>
  );
}

interface LineProps {
  readonly finding: Finding;
  readonly address: string;
  readonly aside?: string;
  readonly goTo: GoTo;
}

function Line({ finding, address, aside, goTo }: LineProps): ReactElement {
  const { verdict, name, place, text, concerns } = finding;
  return (
    <>
      <div className="line">
        <Link as="button" onClick={() => goTo(place)}>
          {name ? `${name}, ${address}` : address}
        </Link>
        <strong className={TONES[verdict]}>{verdict}</strong>
      </div>
      <small>{text}</small>
      {aside && <small>{aside}</small>}
      {concerns.map((concern) => (
        <small key={concern.text} className="concern">
          <strong>{concern.doubts === undefined ? "Caution:" : "Doubt:"}</strong> {concern.text}
        </small>
      ))}
    </>
  );
}

function EntryLines({
  entry: { cell, label, findings, otherCells },
  goTo,
}: {
  entry: Entry;
  goTo: GoTo;
}): ReactElement {
  const aside = otherCells > 0 ? `Also in ${counted(otherCells, "other cell")}` : undefined;
  if (findings.length === 1) {
    return <Line finding={findings[0]} address={placeName(findings[0].place)} aside={aside} goTo={goTo} />;
  }
  const first = findings.slice(0, FIRST_FINDINGS).filter(needsALook).length;
  return (
    <>
      <div className="line">
        <Link as="button" onClick={() => goTo(cell)}>
          {placeName(cell)}
        </Link>
        <small>{label}</small>
      </div>
      <strong className="tally">{tally(findings)}</strong>
      {aside && <small>{aside}</small>}
      <ShortList items={findings} first={first} of={`of ${placeName(cell)}`}>
        {(finding) => (
          <Line finding={finding} address={cellAddress(finding.place.row, finding.place.column)} goTo={goTo} />
        )}
      </ShortList>
    </>
  );
}

export function ReviewList({ entries, goTo }: { entries: readonly Entry[]; goTo: GoTo }): ReactElement {
  return (
    <div className="review">
      <ShortList items={entries} first={FIRST_ENTRIES} of="of the review">
        {(entry) => <EntryLines entry={entry} goTo={goTo} />}
      </ShortList>
    </div>
  );
}
