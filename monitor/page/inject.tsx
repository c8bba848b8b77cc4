import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { InputForm } from '../snapshot.js';
import type { Outcome, Send } from './connection.js';
import { Rounded } from './times.js';
import { sentence } from './words.js';

export function Inject({ inputs, send }: { inputs: readonly InputForm[]; send: Send }): JSX.Element {
  const [label, setLabel] = useState('');
  const [outcome, setOutcome] = useState<Outcome | undefined>(undefined);
  const input = inputs.find((one) => one.label === label) ?? inputs[0]!;
  const submit = async (form: HTMLFormElement): Promise<void> => {
    const values = [...form.querySelectorAll('input')].map(({ value }) => value);
    setOutcome(await send({ action: 'inject', input: input.label, values }));
  };
  return (
    <section class="inject" aria-labelledby="inject">
      <div class="head">
        <h2 id="inject">
          Send an input <kbd aria-hidden="true">I</kbd>
        </h2>
      </div>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          void submit(event.currentTarget);
        }}
      >
        <select
          aria-label="Input"
          aria-keyshortcuts="I"
          value={input.label}
          onChange={(event) => setLabel(event.currentTarget.value)}
        >
          {inputs.map((one) => (
            <option value={one.label}>{one.label}</option>
          ))}
        </select>
        {input.fields.map(({ name, type }) => (
          <input
            key={`${input.label} ${name}`}
            aria-label={name}
            placeholder={name}
            title={type}
            autocomplete="off"
          />
        ))}
        <button>Send</button>
        <output class={outcome?.ok === false ? 'bad' : ''}>
          {outcome && <Rounded text={sentence(outcome.text)} />}
        </output>
      </form>
    </section>
  );
}
