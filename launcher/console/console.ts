// What the console's commands do.
import { createInterface } from 'node:readline';
import { InputError, RunError } from '../../base/errors.js';
import { spellControls } from '../../base/printable.js';
import { type Action, type Question, warningFor } from '../../monitor/console/views.js';
import { list } from '../../monitor/explain.js';
import { printable } from '../status.js';
import { askAction, askView } from './ask.js';
import { definitionText, fomText, objectsText, syncText, whyText } from './text.js';

export interface ConsoleOptions {
  readonly rti: string;
  readonly federation?: string;
  readonly json?: boolean;
  readonly yes?: boolean;
}

function print<T>({ json }: ConsoleOptions, view: T, text: (view: T) => readonly string[]): void {
  // JSON.stringify leaves the control characters from U+007F on as they are.
  const lines = json ? [spellControls(JSON.stringify(view, undefined, 2))] : text(view).map(printable);
  process.stdout.write(`${lines.join('\n')}\n`);
}

export async function showObjects(options: ConsoleOptions, question: Question): Promise<void> {
  print(
    options,
    await askView(options.rti, 'objects', { ...question, federation: options.federation }),
    objectsText,
  );
}

export async function showFom(
  options: ConsoleOptions,
  name: string | undefined,
  find: string | undefined,
): Promise<void> {
  const { rti, federation } = options;
  if (name !== undefined && find !== undefined) throw new InputError('give a name or --find, not both');
  if (name !== undefined)
    return print(options, await askView(rti, 'definition', { federation, name }), definitionText);
  print(options, await askView(rti, 'fom', { federation, find }), (view) =>
    fomText(view, find !== undefined),
  );
}

export async function showWhy(options: ConsoleOptions, question: Question): Promise<void> {
  print(options, await askView(options.rti, 'why', { ...question, federation: options.federation }), whyText);
}

export async function showSync(options: ConsoleOptions): Promise<void> {
  print(options, await askView(options.rti, 'sync', { federation: options.federation }), syncText);
}

export async function resign(options: ConsoleOptions, federate: string): Promise<void> {
  refuseEmpty(options.federation);
  const { federation, federates } = await askView(options.rti, 'federates', {
    federation: options.federation,
  });
  const names = federates.map(({ name }) => name);
  if (!names.includes(federate))
    throw new InputError(
      `${federation} has no federate named ${federate}; joined: ${list(names, 12) || 'nobody'}`,
    );
  await perform(options, { action: 'resign', federation, federate });
}

export async function destroy(options: ConsoleOptions, federation: string): Promise<void> {
  refuseEmpty(federation);
  // A wrong name or token is reported before the question.
  await askView(options.rti, 'federates', { federation });
  await perform(options, { action: 'destroy', federation });
}

/** A script's unset variable must not stand for the only federation. */
function refuseEmpty(federation: string | undefined): void {
  if (federation === '') throw new InputError("the federation's name is empty");
}

async function perform(options: ConsoleOptions, action: Action): Promise<void> {
  if (!options.yes && !process.stdin.isTTY)
    throw new InputError(
      `there is no terminal to ask for confirmation; add --yes to ${action.action} without it`,
    );
  if (!options.yes && !(await confirms(warningFor(action)))) throw new RunError('nothing has been done');
  print(options, await askAction(options.rti, action), ({ sentence }) => [sentence]);
}

async function confirms(question: string): Promise<boolean> {
  process.stderr.write(`${printable(question)} [y/N] `);
  for await (const line of createInterface({ input: process.stdin })) {
    process.stdin.destroy();
    return /^y(es)?$/i.test(line.trim());
  }
  return false;
}
