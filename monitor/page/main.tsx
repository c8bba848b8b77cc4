import { type JSX, render } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Query } from '../snapshot.js';
import { useMonitor } from './connection.js';
import { Federates } from './federates.js';
import { Graph } from './graph.js';
import { Header } from './header.js';
import { Inject } from './inject.js';
import { Messages } from './messages.js';
import { Plots } from './plots.js';
import './style/index.css';
import { Tabs, useTab } from './tabs.js';
import { Exactness, Rounded } from './times.js';
import { sentence } from './words.js';

function App(): JSX.Element {
  const [query, setQuery] = useState<Query>({});
  const { snapshot, problem, rate, send } = useMonitor(query);
  const tab = useTab();
  const exactness = useState(false);
  const change = (changes: Query): void => setQuery((old) => ({ ...old, ...changes }));
  const select = (name: string): void => change({ federate: name === query.federate ? undefined : name });

  useEffect(() => {
    document.title = snapshot?.name ? `${snapshot.name} · ${snapshot.phase} · devsfed` : 'devsfed';
  }, [snapshot?.name, snapshot?.phase]);

  if (!snapshot) return <p class="banner">{sentence(problem ?? 'connecting')}</p>;
  const { phase, stalled, federates, inputs } = snapshot;
  const over = phase === 'ended' || phase === 'failed';
  const lost = over ? undefined : problem;
  const tone = lost || phase === 'failed' ? 'bad' : stalled ? 'warn' : '';
  const explorable = phase !== 'waiting' && phase !== 'recording';
  const parts = { snapshot, selected: query.federate, select };
  return (
    <Exactness.Provider value={exactness}>
      <Header {...{ snapshot, rate, send }} lost={!!lost} choose={(federation) => setQuery({ federation })} />
      <div class={`banner ${tone}`} role="status">
        {(lost ? [lost] : snapshot.sentences).slice(0, 5).map((text) => (
          <p>
            <Rounded text={sentence(text)} />
          </p>
        ))}
        {!lost && snapshot.sentences.length > 5 && <p>And {snapshot.sentences.length - 5} more.</p>}
      </div>
      {explorable && <Tabs tab={tab} federation={snapshot.name} />}
      {phase !== 'waiting' && (tab === 'overview' || !explorable) && (
        <main class={federates.length > 10 ? 'many' : ''}>
          <div class="column">
            <Federates {...parts} />
            <Messages snapshot={snapshot} query={query} change={change} />
          </div>
          <div class="column">
            <Graph {...parts} />
            {inputs.length > 0 && !lost && <Inject inputs={inputs} send={send} />}
            <Plots snapshot={snapshot} />
          </div>
        </main>
      )}
    </Exactness.Provider>
  );
}

/** A key presses or focuses the control that names it, unless the user is typing. */
function onKey(event: KeyboardEvent): void {
  const { key, target, ctrlKey, altKey, metaKey } = event;
  const typing =
    target instanceof Element && target.matches('input:not([type=range], [type=checkbox]), select');
  if (ctrlKey || altKey || metaKey) return;
  if (typing && key === 'Escape') return (target as HTMLElement).blur();
  const control = [...document.querySelectorAll<HTMLElement>('[aria-keyshortcuts]')].find(
    (one) => one.getAttribute('aria-keyshortcuts')!.toLowerCase() === key.toLowerCase(),
  );
  if (typing || !control) return;
  event.preventDefault();
  if (control instanceof HTMLButtonElement) control.click();
  else control.focus();
}

document.addEventListener('keydown', onKey);
document.body.replaceChildren();
render(<App />, document.body);
