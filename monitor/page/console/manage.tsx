import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type Action, type Done, warningFor } from '../../console/views.js';
import { Rounded } from '../times.js';
import { capital, sentence } from '../words.js';
import { perform, type Reply, useView } from './ask.js';
import { Names, Note, Table, type ViewProps } from './parts.js';

export function Manage({ federation }: ViewProps): JSX.Element {
  const { view, problem } = useView('federates', { federation });
  const [asked, setAsked] = useState<Action | undefined>(undefined);
  const [outcome, setOutcome] = useState<Reply<Done>>({});
  const decide = (confirmed: boolean): void => {
    if (confirmed) void perform(asked!).then(setOutcome);
    setAsked(undefined);
  };
  const rows = view?.federates.map(
    ({ name, type, time, holdsUp }) =>
      [
        name,
        <>
          {name} {type !== name && <small>{type}</small>}
        </>,
        <span class="time">
          <Rounded text={time ?? '–'} />
        </span>,
        <span class={holdsUp.length > 0 ? 'late' : ''}>
          <Names names={holdsUp} most={4} />
        </span>,
        <button
          aria-label={`Resign ${name}`}
          onClick={() => setAsked({ action: 'resign', federation, federate: name })}
        >
          Resign…
        </button>,
      ] as const,
  );
  const said = outcome.view?.sentence ?? outcome.problem;
  return (
    <div class="console">
      <section class="manage">
        <div class="head">
          <h2>Joined federates</h2>
          <button class="danger" disabled={!view} onClick={() => setAsked({ action: 'destroy', federation })}>
            Destroy the federation…
          </button>
          <output class={outcome.problem ? 'bad' : ''}>{said && sentence(said)}</output>
        </div>
        <div class="scroll">
          {!!rows?.length && <Table columns={{ Name: 24, Time: 18, 'Holds up': 42, '': 16 }} rows={rows} />}
          <Note text={problem ?? (rows?.length === 0 ? 'no federate has joined' : undefined)} />
        </div>
      </section>
      {asked && <Confirmation action={asked} decide={decide} />}
    </div>
  );
}

/** Cancel comes first, so that it has the focus and a stray Enter does no harm. */
function Confirmation({
  action,
  decide,
}: {
  action: Action;
  decide: (confirmed: boolean) => void;
}): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current!.showModal(), []);
  return (
    <dialog
      ref={dialog}
      aria-labelledby="warning"
      onClose={() => decide(dialog.current!.returnValue === 'yes')}
      onKeyDown={(event) => event.stopPropagation()}
    >
      <p id="warning">{warningFor(action)}</p>
      <button onClick={() => dialog.current!.close()}>Cancel</button>
      <button class="danger" onClick={() => dialog.current!.close('yes')}>
        {capital(action.action)}
      </button>
    </dialog>
  );
}
