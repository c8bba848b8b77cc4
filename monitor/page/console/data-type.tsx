import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { TypeRow } from '../../console/views.js';
import { useView } from './ask.js';
import { Note, type ViewProps } from './parts.js';

/** Its content is drawn only while it is open: a data type may hold itself, or thousands of enumerators. */
function Folding({ title, content }: { title: JSX.Element; content: () => JSX.Element }): JSX.Element {
  const [open, setOpen] = useState(false);
  return (
    <details class="type" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{title}</summary>
      {open && content()}
    </details>
  );
}

export function DataType({ federation, name }: ViewProps & { name: string }): JSX.Element {
  return <Folding title={<>{name}</>} content={() => <Definition federation={federation} name={name} />} />;
}

function Definition({ federation, name }: ViewProps & { name: string }): JSX.Element {
  const { view, problem } = useView('definition', { federation, type: name }, false);
  if (!view || 'class' in view) return <Note text={problem} />;
  return <Parts type={view.dataTypes[0]!} all={view.dataTypes} />;
}

function Parts({ type, all }: { type: TypeRow; all: readonly TypeRow[] }): JSX.Element {
  return (
    <div>
      <small>{type.summary}</small>
      {type.parts.map(({ name, dataType, value }) => {
        const inner = all.find((one) => one.name === dataType);
        if (!inner) return <p>{value === undefined ? name : `${name} = ${value}`}</p>;
        const title = (
          <>
            {name} <small>{dataType}</small>
          </>
        );
        return <Folding title={title} content={() => <Parts type={inner} all={all} />} />;
      })}
    </div>
  );
}
