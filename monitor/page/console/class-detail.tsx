import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ClassView, Delivery, MemberRow, Question } from '../../console/views.js';
import { Rounded } from '../times.js';
import { sentence } from '../words.js';
import { useView } from './ask.js';
import { DataType } from './data-type.js';
import { Choice, Detail, Names, Note, optionsOf, Table, type ViewProps } from './parts.js';

type Props = ViewProps & { readonly federates: readonly string[] };

const deliveryOf = ({ order, transportation, dimensions = [] }: Partial<Delivery>): string =>
  `${order} order, ${transportation}${dimensions.length > 0 ? `, dimensions ${dimensions.join(', ')}` : ''}`;

/** Attributes that somebody uses come first, and of each kind the class's own. */
const rankOf = ({ publishers = [], subscribers = [], inheritedFrom }: MemberRow): number =>
  2 * Number(publishers.length + subscribers.length === 0) + Number(inheritedFrom !== undefined);

export function ClassDetail({ federation, name, federates }: Props & { name: string }): JSX.Element {
  const { view, problem } = useView('definition', { federation, name });
  const shown = view && 'class' in view ? view.class : undefined;
  const cellsOf = (member: MemberRow): [string, ...JSX.Element[]] => [
    member.name,
    <>
      {member.name}
      <small class="below">
        {[member.order && deliveryOf(member), member.inheritedFrom && `from ${member.inheritedFrom}`]
          .filter(Boolean)
          .join('; ')}
      </small>
    </>,
    member.dataType ? <DataType federation={federation} name={member.dataType} /> : <small>none</small>,
    ...(member.order
      ? [<Names names={member.publishers} most={1} />, <Names names={member.subscribers} most={1} />]
      : []),
  ];
  return (
    <Detail
      title={
        <>
          {name.slice(name.indexOf('.') + 1)} <small>{shown && `${shown.kind} class`}</small>
        </>
      }
    >
      {shown && (
        <>
          <div class="facts">
            <p>
              <small>Publishers</small> <Names names={shown.publishers} most={8} />
            </p>
            <p>
              <small>Subscribers</small> <Names names={shown.subscribers} most={8} />
            </p>
            {shown.order && (
              <p>
                <small>Delivery</small> {deliveryOf(shown)}
              </p>
            )}
          </div>
          <Why {...{ federation, federates, shown }} />
          {shown.members.length > 0 && (
            <Table
              columns={
                shown.kind === 'object'
                  ? { Attribute: 32, 'Data type': 34, Publishers: 17, Subscribers: 17 }
                  : { Parameter: 40, 'Data type': 60 }
              }
              rows={shown.members.toSorted((a, b) => rankOf(a) - rankOf(b)).map(cellsOf)}
            />
          )}
        </>
      )}
      <Note text={problem} />
    </Detail>
  );
}

function Why({ federation, federates, shown }: Props & { shown: ClassView }): JSX.Element {
  const [sender, setSender] = useState(shown.publishers[0] ?? '');
  const [receiver, setReceiver] = useState('');
  const [attribute, setAttribute] = useState('');
  const question = { federation, sender, receiver, class: shown.name, attribute };
  return (
    <div class="why">
      <h3>Why does a federate not get this?</h3>
      <Choice label="Sender" value={sender} options={optionsOf('Sender…', federates)} choose={setSender} />
      <span aria-hidden="true">→</span>
      <Choice
        label="Receiver"
        value={receiver}
        options={optionsOf('Receiver…', federates)}
        choose={setReceiver}
      />
      {shown.kind === 'object' && (
        <Choice
          label="Attribute"
          value={attribute}
          options={optionsOf(
            'Any attribute',
            shown.members.map(({ name }) => name),
          )}
          choose={setAttribute}
        />
      )}
      {sender && receiver && <Reason key={JSON.stringify(question)} question={question} />}
    </div>
  );
}

function Reason({ question }: { question: Question }): JSX.Element {
  const { view, problem } = useView('why', question);
  const text = view?.sentence ?? problem;
  return (
    <p role="status" data-verdict={view?.verdict}>
      {text && <Rounded text={sentence(text)} />}
    </p>
  );
}
