import type { JSX } from 'preact';
import { labelsOf } from '../labels.js';
import { roundNumber } from '../rounding.js';
import type { FederateRow } from '../snapshot.js';
import { Rounded } from './times.js';
import { type Choosing, count } from './words.js';

const STATES: Record<FederateRow['state'], string> = {
  absent: 'not joined',
  working: 'working',
  holding: 'holds others up',
  waiting: 'waiting',
  idle: 'idle',
  untimed: 'untimed',
  left: 'has left',
  recorded: '',
};

const NAME_CHARACTERS = 28;

export function Federates({ snapshot: { federates, phase }, selected, select }: Choosing): JSX.Element {
  const live = phase !== 'recording';
  // Whoever holds the others up must not be hidden at the end of a long list.
  const holding = (row: FederateRow): number => Number(!!row.holds);
  const labels = labelsOf(
    federates.map(({ name }) => name),
    NAME_CHARACTERS,
  );
  const rows = federates.length > 10 ? federates.toSorted((a, b) => holding(b) - holding(a)) : federates;
  return (
    <section class="federates" aria-labelledby="federates">
      <div class="head">
        <h2 id="federates">Federates</h2>
        <span class="hint">Choose one to see only its messages and plots</span>
      </div>
      <div class="scroll">
        <table>
          <thead>
            <tr>
              <th>Name</th>
              {live && <th>State</th>}
              <th>{live ? 'Time' : 'Last message'}</th>
              {live && (
                <>
                  <th class="number">Lookahead</th>
                  <th>Request</th>
                  <th class="number">Queue</th>
                </>
              )}
              <th class="number">Sent</th>
              <th class="number">Received</th>
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr
                key={row.name}
                class={`${row.name === selected ? 'selected' : ''} ${row.holds ? 'holding' : ''}`}
              >
                <th scope="row">
                  <button
                    class="plain"
                    title={row.name}
                    aria-pressed={row.name === selected}
                    onClick={() => select(row.name)}
                  >
                    <i class={`dot ${row.state} ${row.holds ? 'holding' : ''}`} />
                    {labels.get(row.name)}
                  </button>
                </th>
                {live && <td class="state">{stateOf(row, labels)}</td>}
                <td class="time" data-label={live ? 'Time' : 'Last message'}>
                  <Rounded text={row.time ?? '–'} />
                </td>
                {live && (
                  <>
                    <td class="number" data-label="Lookahead">
                      <Rounded text={row.lookahead ?? '–'} round={roundNumber} />
                    </td>
                    <td class="request" data-label="Request">
                      <Rounded text={row.request ?? '–'} />
                    </td>
                    <td class="number" data-label="Queue">
                      {row.queued === undefined ? '–' : count(row.queued)}
                    </td>
                  </>
                )}
                <td class="number" data-label="Sent">
                  {count(row.sent)}
                </td>
                <td class="number" data-label="Received">
                  {count(row.received)}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}

function stateOf({ state, holds, waitingFor }: FederateRow, labels: ReadonlyMap<string, string>): string {
  if (holds) return state === 'absent' ? `${STATES.absent}, ${holds}` : holds;
  if (!waitingFor) return STATES[state];
  const parts = waitingFor.split(/(, | and )/);
  return `waits for ${parts.map((part) => labels.get(part) ?? part).join('')}`;
}
