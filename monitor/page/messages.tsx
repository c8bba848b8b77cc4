import type { JSX } from 'preact';
import { useContext, useLayoutEffect, useRef } from 'preact/hooks';
import { labelsOf } from '../labels.js';
import type { MessageRow, Query, Snapshot } from '../snapshot.js';
import { Exactness, ExactSwitch, Rounded } from './times.js';
import { clip, count } from './words.js';

interface Props {
  readonly snapshot: Snapshot;
  readonly query: Query;
  readonly change: (changes: Query) => void;
}

/** With more lanes their names would not fit, so each row names its sender and receivers instead. */
const MOST_LANES = 32;
/** A longer value is folded. */
const OPEN_CHARACTERS = 120;
const [ROW_PIXELS, SPARE_ROWS] = [23, 6];

/** The message sequence chart: a lane for each federate, and a row for each message. */
export function Messages({ snapshot, query, change }: Props): JSX.Element {
  const { messages, kept, phase } = snapshot;
  const lanes = lanesOf(snapshot, query);
  const crowded = lanes.length > 6;
  const listed = lanes.length > MOST_LANES;
  const names = [...snapshot.federates.map(({ name }) => name), ...lanes];
  const labels = labelsOf(names, crowded ? 22 : Math.min(Math.floor(60 / lanes.length), 22));
  const headings = crowded ? labelsOf(names, 16) : labels;
  const [exact] = useContext(Exactness);
  const scroller = useRef<HTMLDivElement>(null);
  const fromEnd = useRef(0);
  // While messages rush by, drawing those that are out of view would only take time from the run.
  const rushing = phase === 'running' && query.before === undefined;
  const room = Math.ceil((scroller.current?.clientHeight ?? Infinity) / ROW_PIXELS) + SPARE_ROWS;
  const rows = rushing ? messages.slice(-room) : messages;
  const keepPlace = (): void => {
    const box = scroller.current;
    if (box) box.scrollTop = box.scrollHeight - box.clientHeight - fromEnd.current;
  };
  useLayoutEffect(keepPlace, [rows.length, rows.at(-1)?.id, exact]);
  // Rows wrap anew when the window changes, which must not count as scrolling back.
  useLayoutEffect(() => {
    const resizing = new ResizeObserver(keepPlace);
    resizing.observe(scroller.current!);
    return () => resizing.disconnect();
  }, []);
  const moveTo = (before: number | undefined): void => {
    fromEnd.current = 0;
    scroller.current!.scrollTop = scroller.current!.scrollHeight;
    change({ before: before !== undefined && before < kept.end ? before : undefined });
  };
  const onScroll = (): void => {
    const { scrollTop, scrollHeight, clientHeight } = scroller.current!;
    fromEnd.current = scrollHeight - scrollTop - clientHeight;
    // Whoever scrolls back wants to read, so the rows hold still.
    if (rushing && fromEnd.current > ROW_PIXELS) change({ before: kept.end });
  };
  const filtered = query.federate !== undefined || !!query.text;

  return (
    <section class="messages" aria-labelledby="messages">
      <div class="head">
        <h2 id="messages">Messages</h2>
        {query.federate !== undefined && (
          <button
            class="chip"
            aria-keyshortcuts="Escape"
            aria-label={`Show more than ${query.federate}`}
            onClick={() => change({ federate: undefined })}
          >
            {query.federate} ×
          </button>
        )}
        <ExactSwitch />
        <input
          type="search"
          placeholder="Filter  /"
          aria-label="Filter by class, object or sender"
          aria-keyshortcuts="/"
          value={query.text ?? ''}
          onInput={(event) => change({ text: event.currentTarget.value })}
        />
        {(messages.length < kept.end - kept.first || query.before !== undefined) && (
          <>
            <input
              type="range"
              aria-label="Position among the messages"
              aria-valuetext={messages.at(-1)?.time}
              min={kept.first}
              max={kept.end}
              value={query.before ?? kept.end}
              onInput={(event) => moveTo(event.currentTarget.valueAsNumber)}
            />
            <button
              aria-keyshortcuts="L"
              disabled={query.before === undefined}
              onClick={() => moveTo(undefined)}
            >
              Latest <kbd aria-hidden="true">L</kbd>
            </button>
          </>
        )}
      </div>
      <div
        class="scroll"
        ref={scroller}
        onScroll={onScroll}
        tabIndex={0}
        role="group"
        aria-label="Message sequence chart"
      >
        <table
          class={`chart ${listed ? 'listed' : crowded ? 'crowded' : ''} ${exact ? 'exact' : ''}`}
          style={{ '--lanes': lanes.length }}
        >
          <thead>
            <tr>
              <th class="when">Time</th>
              <th class="lanes">
                <span class="route">From and to</span>
                <div class="names" aria-hidden="true">
                  {!listed &&
                    lanes.map((name) => (
                      <span key={name} title={name} class={name === query.federate ? 'selected' : ''}>
                        {headings.get(name)}
                      </span>
                    ))}
                </div>
              </th>
              <th>Message</th>
            </tr>
          </thead>
          <tbody>
            {rows.map((message, index) => (
              <Row
                key={index}
                {...{ message, labels }}
                lanes={listed ? undefined : lanes}
                first={message.time !== rows[index - 1]?.time}
              />
            ))}
          </tbody>
        </table>
        {messages.length === 0 && (
          <p class="empty">
            {filtered
              ? `None of the last ${count(kept.end - kept.first)} messages fits.`
              : 'No messages yet.'}
          </p>
        )}
      </div>
    </section>
  );
}

/** All federates, unless a filter leaves only some that take part. */
function lanesOf({ federates, messages }: Snapshot, { federate, text }: Query): string[] {
  const all = federates.map(({ name }) => name);
  const involved = new Set<string>();
  for (const { from, to } of messages) for (const name of [from, ...to]) involved.add(name);
  const narrowed = all.length > 6 && (federate !== undefined || !!text);
  return [...new Set([...(narrowed ? all.filter((name) => involved.has(name)) : all), ...involved])];
}

interface RowProps {
  readonly message: MessageRow;
  readonly lanes: readonly string[] | undefined;
  readonly labels: ReadonlyMap<string, string>;
  /** Of those at its time. */
  readonly first: boolean;
}

function Row({ message, lanes, labels, first }: RowProps): JSX.Element {
  const { id, time, round, from, to, name, value, note } = message;
  const receivers = to.length > 2 ? `${to.length} federates` : to.map((one) => labels.get(one)).join(', ');
  return (
    <tr class={`${first ? 'first' : ''} ${note === 'injected' || note === 'retracted' ? note : ''}`}>
      <td class="when time">
        <Rounded text={time} /> {round > 1 && <small title={`in round ${round}`}>#{round}</small>}
      </td>
      <td class="lanes" title={`${from} → ${to.join(', ') || 'nobody'}`}>
        <span class="route">{`${labels.get(from)} → ${receivers || 'nobody'}`}</span>
        {lanes && <Arrow {...{ from, to, lanes }} />}
      </td>
      <td class="what">
        <span>{name}</span> {value.length <= OPEN_CHARACTERS && <b>{value}</b>}{' '}
        {note && <small>{note}</small>}
        {value.length > OPEN_CHARACTERS && (
          <details key={id}>
            <summary>
              <b>{clip(value, OPEN_CHARACTERS / 4)}</b>
            </summary>
            <b>{value}</b>
          </details>
        )}
      </td>
    </tr>
  );
}

function Arrow({
  from,
  to,
  lanes,
}: Pick<MessageRow, 'from' | 'to'> & { lanes: readonly string[] }): JSX.Element {
  const start = lanes.indexOf(from);
  const x = (lane: number): string => `${((lane + 0.5) / lanes.length) * 100}%`;
  const ends = to.map((one) => lanes.indexOf(one));
  return (
    <svg aria-hidden="true">
      <line x1={x(Math.min(start, ...ends))} x2={x(Math.max(start, ...ends))} y1="50%" y2="50%" />
      <circle cx={x(start)} cy="50%" r="3" />
      {ends.map((end) => (
        <svg x={x(end)} y="50%">
          <path d={end > start ? 'M1,0l-8,-4v8z' : 'M-1,0l8,-4v8z'} />
        </svg>
      ))}
    </svg>
  );
}
