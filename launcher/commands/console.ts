// The commands that look into a running RTI, or act on it.
import { Command, Option } from 'commander';
import { DEFAULT_RTI_URL } from '../../hla/addresses.js';
import type * as Console from '../console/console.js';
import { urlOption, wholeOption } from '../options.js';

type Options<Keys extends string = never> = Console.ConsoleOptions & Partial<Record<Keys, string>>;

const load = (): Promise<typeof Console> => import('../console/console.js');

const consoleCommand = (name: string): Command =>
  new Command(name)
    .addOption(
      new Option('--rti <url>', "the RTI's ws:// or wss:// address")
        .env('DEVSFED_RTI')
        .default(DEFAULT_RTI_URL)
        .argParser(urlOption),
    )
    .option('--json', 'print one JSON object');

const inFederation = (name: string): Command =>
  consoleCommand(name).option('--federation <name>', 'the federation, if the RTI has more than one');

const objectsCommand = inFederation('objects')
  .summary("show a running federation's objects, with their values and owners")
  .description('Show object instances, with the owner and the last value of each attribute.')
  .argument('[name]', 'show only this object, and do not shorten its values')
  .option('--class <class>', 'show only objects of this class and its subclasses')
  .option('--owner <federate>', 'show only objects of which this federate owns an attribute')
  .option('--find <text>', 'show only objects with this text in their name or class')
  .option('--limit <number>', 'show at most this many objects (default: 20)', wholeOption(1, 500))
  .option('--offset <number>', 'skip this many objects first (default: 0)', wholeOption(0, 1e15))
  .action(
    async (name: string | undefined, options: Options<'class' | 'owner' | 'find' | 'limit' | 'offset'>) => {
      const { class: ofClass, owner, find, limit, offset } = options;
      await (await load()).showObjects(options, { name, class: ofClass, owner, find, limit, offset });
    },
  );

const fomCommand = inFederation('fom')
  .summary("show a running federation's FOM, and who publishes and subscribes")
  .description('Show the merged FOM as a tree, with the publishers and subscribers of each class.')
  .argument('[name]', 'show this class with its members, or this data type with its parts')
  .option('--find <text>', 'show only classes, members and data types with this text in their names')
  .action(async (name: string | undefined, options: Options<'find'>) =>
    (await load()).showFom(options, name, options.find),
  );

const whyCommand = inFederation('why')
  .summary("explain why a federate does not get another's messages")
  .description(
    "Say in one sentence whether the receiver gets the sender's messages of a class, and if not, why.",
  )
  .argument('<sender>', 'the federate that sends or updates')
  .argument('<receiver>', 'the federate that should get the messages')
  .argument('<class>', 'the interaction class or object class')
  .option('--attribute <name>', 'ask about this attribute of the object class alone')
  .action(async (sender: string, receiver: string, ofClass: string, options: Options<'attribute'>) =>
    (await load()).showWhy(options, { sender, receiver, class: ofClass, attribute: options.attribute }),
  );

const syncCommand = inFederation('sync')
  .summary('show who has yet to answer a synchronization point, save or restore')
  .description(
    'Show the pending synchronization points, saves and restores, and the federates that each waits for.',
  )
  .action(async (options: Options) => (await load()).showSync(options));

const resignCommand = inFederation('resign')
  .summary('make a stuck federate resign')
  .description(
    'Take a federate out of its federation, after a confirmation. It is told why, and the others go on.',
  )
  .argument('<federate>', 'the name of the federate')
  .option('--yes', 'do not ask for confirmation')
  .action(async (federate: string, options: Options) => (await load()).resign(options, federate));

const destroyCommand = consoleCommand('destroy')
  .summary('end a running federation')
  .description('Disconnect all federates of a federation and destroy it, after a confirmation.')
  .argument('<federation>', 'the name of the federation')
  .option('--yes', 'do not ask for confirmation')
  .action(async (federation: string, options: Options) => (await load()).destroy(options, federation));

export const consoleCommands = [
  objectsCommand,
  fomCommand,
  whyCommand,
  syncCommand,
  resignCommand,
  destroyCommand,
];
