import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ClassRow } from '../../console/views.js';
import { count } from '../words.js';
import { useView } from './ask.js';
import { ClassDetail } from './class-detail.js';
import { DataType } from './data-type.js';
import { Names, Note, Search, type ViewProps } from './parts.js';

export function Fom({ federation }: ViewProps): JSX.Element {
  const [find, setFind] = useState('');
  const [chosen, setChosen] = useState<string | undefined>(undefined);
  const [folded, setFolded] = useState<readonly string[]>([]);
  const { view, problem } = useView('fom', { federation, find });
  const { classes = [], dataTypes = [], federates = [] } = view ?? {};
  const search = (text: string): void => {
    setFind(text);
    setFolded([]);
  };
  const fold = (name: string): void =>
    setFolded(folded.includes(name) ? folded.filter((one) => one !== name) : [...folded, name]);

  function row({ name, depth, found, publishers, subscribers }: ClassRow, index: number): JSX.Element | null {
    if (folded.some((one) => name.startsWith(`${one}.`))) return null;
    const leaf = name.split('.').at(-1)!;
    const open = !folded.includes(name);
    return (
      <tr key={name} class={name === chosen ? 'selected' : ''}>
        <th scope="row" style={{ '--depth': depth }}>
          {(classes[index + 1]?.depth ?? 0) > depth && (
            <button
              class="text fold"
              aria-label={`Subclasses of ${leaf}`}
              aria-expanded={open}
              onClick={() => fold(name)}
            >
              {open ? '▾' : '▸'}
            </button>
          )}
          <button class="text" aria-pressed={name === chosen} onClick={() => setChosen(name)}>
            {leaf}
          </button>
          {found.length > 0 && (
            <small class="below">
              <Names names={found} />
            </small>
          )}
        </th>
        <td>
          <Names names={publishers} most={1} />
        </td>
        <td>
          <Names names={subscribers} most={1} />
        </td>
      </tr>
    );
  }

  return (
    <div class="console split even">
      <section class="fom">
        <div class="head">
          <Search label="Search classes, members and data types" value={find} change={search} />
        </div>
        <div class="scroll">
          {classes.length > 0 && (
            <table class="tree">
              <thead>
                <tr>
                  <th>Class</th>
                  <th>Publishers</th>
                  <th>Subscribers</th>
                </tr>
              </thead>
              <tbody>{classes.map(row)}</tbody>
            </table>
          )}
          {dataTypes.length > 0 && (
            <details class="types" open={find !== ''}>
              <summary>Data types ({count(dataTypes.length)})</summary>
              {dataTypes.map((name) => (
                <DataType key={name} federation={federation} name={name} />
              ))}
            </details>
          )}
          <Note
            text={
              problem ??
              (view && classes.length + dataTypes.length === 0 ? 'no class or data type fits' : undefined)
            }
          />
        </div>
      </section>
      {chosen === undefined ? (
        <section>
          <Note text="Choose a class to see its members, and to ask why a federate does not get its messages" />
        </section>
      ) : (
        <ClassDetail key={chosen} federation={federation} name={chosen} federates={federates} />
      )}
    </div>
  );
}
