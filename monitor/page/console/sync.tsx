import type { JSX } from 'preact';
import { Rounded } from '../times.js';
import { useView } from './ask.js';
import { Names, Note, Table, type ViewProps } from './parts.js';

export function Sync({ federation }: ViewProps): JSX.Element {
  const { view, problem } = useView('sync', { federation });
  const rows = view?.pending.map(
    ({ kind, label, state, waitingFor, done }) =>
      [
        `${kind} ${state} ${label}`,
        <>
          <b>{label}</b>{' '}
          <small class="below">
            {kind}, <Rounded text={state} />
          </small>
        </>,
        <span class="late">
          <Names names={waitingFor} most={12} />
        </span>,
        <Names names={done} most={6} />,
      ] as const,
  );
  return (
    <div class="console">
      <section class="sync">
        <div class="head">
          <h2>Synchronization points, saves and restores</h2>
          {view?.lastSave !== undefined && <span class="hint">The last save is “{view.lastSave}”</span>}
        </div>
        <div class="scroll">
          {!!rows?.length && <Table columns={{ Label: 26, 'Waits for': 37, Done: 37 }} rows={rows} />}
          <Note
            text={
              problem ??
              (rows?.length === 0 ? 'no synchronization point, save or restore is pending' : undefined)
            }
          />
        </div>
      </section>
    </div>
  );
}
