import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Snapshot } from '../snapshot.js';
import type { Send } from './connection.js';
import { Rounded } from './times.js';
import { capital, count, sentence } from './words.js';

interface Props {
  readonly snapshot: Snapshot;
  readonly rate: number;
  readonly lost: boolean;
  readonly send: Send;
  readonly choose: (federation: string) => void;
}

export function Header({ snapshot, rate, lost, send, choose }: Props): JSX.Element {
  const { name, federations, time, stop, kept, lateness } = snapshot;
  const phase = lost ? 'offline' : snapshot.phase;
  const paused = phase === 'paused';
  const steerable = paused || phase === 'running' || phase === 'starting';
  const [refusal, setRefusal] = useState('');
  const steer = (action: 'pause' | 'step' | 'resume'): void =>
    void send({ action }).then(({ ok, text }) => setRefusal(ok ? '' : sentence(text)));
  return (
    <header>
      <div class="title">
        <h1 class={federations.length > 1 ? 'unseen' : ''}>{name || 'devsfed'}</h1>
        {federations.length > 1 && (
          <select
            aria-label="Federation"
            value={name}
            onChange={(event) => choose(event.currentTarget.value)}
          >
            {federations.map((one) => (
              <option value={one}>{one}</option>
            ))}
          </select>
        )}
        {phase === 'running' && snapshot.stalled ? (
          <span class="phase held">Held up</span>
        ) : (
          <span class={`phase ${phase}`}>{capital(phase)}</span>
        )}
      </div>
      {phase !== 'waiting' && (
        <dl>
          <Figure label="Time">
            <span id="time">
              <Rounded text={time} />
            </span>{' '}
            {stop && (
              <small>
                of <Rounded text={stop.time} />
              </small>
            )}
          </Figure>
          <Figure label="Messages">
            {count(kept.end)} {phase === 'running' && rate >= 1 && <small>{count(rate)}/s</small>}
          </Figure>
          {lateness && (
            <Figure label={`Lateness at ${lateness.scale}× real time`}>
              {lateness.now}{' '}
              <small>
                p99 {lateness.p99}, max {lateness.max}
              </small>
            </Figure>
          )}
        </dl>
      )}
      {steerable && (
        <div class="controls">
          <button class="primary" aria-keyshortcuts="P" onClick={() => steer(paused ? 'resume' : 'pause')}>
            {paused ? 'Resume' : 'Pause'} <kbd aria-hidden="true">P</kbd>
          </button>
          <button aria-keyshortcuts="S" onClick={() => steer('step')}>
            Step <kbd aria-hidden="true">S</kbd>
          </button>
        </div>
      )}
      {steerable && refusal && <output class="bad">{refusal}</output>}
      {phase === 'recording' && (
        <a class="controls button" href="messages.csv" download={`${name}.csv`}>
          Export CSV
        </a>
      )}
      {stop && <progress aria-label="Progress to the stop time" value={phase === 'ended' ? 1 : stop.share} />}
    </header>
  );
}

function Figure({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    <div>
      <dt>{label}</dt>
      <dd>{children}</dd>
    </div>
  );
}
