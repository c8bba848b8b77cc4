import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { ObjectRow } from '../../console/views.js';
import { Rounded } from '../times.js';
import { count } from '../words.js';
import { useView } from './ask.js';
import { Choice, Detail, Note, optionsOf, Search, Table, type ViewProps } from './parts.js';

const PAGE = 50;

/** A record or an array comes as JSON. This takes the quotes off its field names, and gives it room to wrap. */
const readable = (value: string): string =>
  /^[[{]/.test(value)
    ? value.replace(/"(\w+)":|"(?:[^"\\]|\\.)*"|,/g, (all, field?: string) =>
        field ? `${field}: ` : all === ',' ? ', ' : all,
      )
    : value;

export function Objects({ federation }: ViewProps): JSX.Element {
  const [filters, setFilters] = useState({ find: '', class: '', owner: '', offset: 0 });
  const [chosen, setChosen] = useState<string | undefined>(undefined);
  const { view, problem } = useView('objects', { federation, ...filters, limit: PAGE });
  const change = (changes: Partial<typeof filters>): void =>
    setFilters({ ...filters, offset: 0, ...changes });
  const { objects = [], classes = [], matching = 0, offset = 0 } = view ?? {};
  const lastPage = Math.max(0, Math.ceil(matching / PAGE) - 1) * PAGE;
  // Objects may be deleted until this page has none.
  useEffect(() => void (offset > lastPage && change({ offset: lastPage })), [offset, lastPage]);
  const turn = (label: string, sign: string, to: number): JSX.Element => (
    <button aria-label={label} title={label} disabled={to === offset} onClick={() => change({ offset: to })}>
      {sign}
    </button>
  );
  const filtered = filters.find + filters.class + filters.owner !== '';
  return (
    <div class="console split">
      <section class="objects">
        <div class="head">
          <Search label="Search names and classes" value={filters.find} change={(find) => change({ find })} />
          <Choice
            label="Class"
            value={filters.class}
            options={[
              ['', 'All classes'],
              ...classes.map((one) => [one.name, `${one.name} (${count(one.count)})`] as const),
            ]}
            choose={(name) => change({ class: name })}
          />
          <Choice
            label="Owner"
            value={filters.owner}
            options={optionsOf('All owners', view?.federates)}
            choose={(owner) => change({ owner })}
          />
        </div>
        <div class="scroll" key={offset}>
          {objects.length > 0 && (
            <table class="listing">
              <thead>
                <tr>
                  <th>Object</th>
                  <th>Class</th>
                  <th>Owners</th>
                  <th>Values</th>
                </tr>
              </thead>
              <tbody>
                {objects.map((object) => (
                  <Row key={object.name} object={object} chosen={object.name === chosen} choose={setChosen} />
                ))}
              </tbody>
            </table>
          )}
          <Note
            text={
              problem ??
              (view && matching === 0
                ? filtered
                  ? 'no object fits'
                  : 'no object has been registered'
                : undefined)
            }
          />
        </div>
        <div class="head paging">
          <span>
            {objects.length > 0 &&
              `${count(offset + 1)} to ${count(offset + objects.length)} of ${count(matching)}`}
          </span>
          {turn('First page', '«', 0)}
          {turn('Previous page', '‹', Math.max(0, offset - PAGE))}
          {turn('Next page', '›', Math.min(lastPage, offset + PAGE))}
          {turn('Last page', '»', lastPage)}
        </div>
      </section>
      {chosen === undefined ? (
        <section>
          <Note text="Choose an object to see the value and the owner of each attribute" />
        </section>
      ) : (
        <Attributes key={chosen} federation={federation} name={chosen} />
      )}
    </div>
  );
}

function Row({
  object,
  chosen,
  choose,
}: {
  object: ObjectRow;
  chosen: boolean;
  choose: (name: string) => void;
}): JSX.Element {
  const { name, attributes } = object;
  const owners = [...new Set(attributes.flatMap(({ owner }) => owner ?? []))].join(', ');
  const values = attributes.flatMap((one) =>
    one.value === undefined ? [] : `${one.name}: ${readable(one.value)}`,
  );
  return (
    <tr class={chosen ? 'selected' : ''} onClick={() => choose(name)}>
      <th scope="row">
        <button class="text" aria-pressed={chosen}>
          {name}
        </button>
      </th>
      <td title={object.class}>{object.class.split('.').at(-1)}</td>
      <td title={owners}>{owners || '–'}</td>
      <td>{values.join(', ') || <small>none known</small>}</td>
    </tr>
  );
}

function Attributes({ federation, name }: ViewProps & { name: string }): JSX.Element {
  const { view, problem } = useView('objects', { federation, name });
  const object = view?.objects[0];
  const rows = object?.attributes
    .toSorted((a, b) => Number(a.value === undefined) - Number(b.value === undefined))
    .map(
      ({ name: attribute, dataType, owner, value, time, unknown }) =>
        [
          attribute,
          <>
            {attribute} <small class="below">{dataType}</small>
          </>,
          owner ?? <small>nobody</small>,
          value === undefined ? (
            <small>{unknown}</small>
          ) : (
            <>
              <code>{readable(value)}</code>{' '}
              {time && (
                <small class="below">
                  time stamp <Rounded text={time} />
                </small>
              )}
            </>
          ),
        ] as const,
    );
  return (
    <Detail
      title={
        <>
          {name} <small>{object?.class}</small>
        </>
      }
    >
      {rows && <Table columns={{ Attribute: 33, Owner: 21, 'Last value sent': 46 }} rows={rows} />}
      <Note text={problem} />
    </Detail>
  );
}
