// The page of the commands and their flags.
import { readdirSync } from 'node:fs';
import { Command } from 'commander';
import { code, codes, fenced, linkTo, page, ROOT, sentence, table } from './markdown.js';

async function readCommands() {
  const files = readdirSync(`${ROOT}launcher/commands`).map((name) => name.replace(/\.ts$/, '.js'));
  const modules = await Promise.all(files.map((name) => import(`../../dist/launcher/commands/${name}`)));
  const commands = modules
    .flatMap(Object.values)
    .flat()
    .filter((value) => value instanceof Command);
  return commands.sort((a, b) => a.name().localeCompare(b.name(), 'en'));
}

const capitalized = (text = '') =>
  text.replace(/^[a-z]+\b(?![.=])/, (word) => word[0].toUpperCase() + word.slice(1));

/** For an argument or an option. */
function meaning({ description, argChoices, defaultValue, envVar, mandatory }, entry) {
  return [
    sentence(capitalized(description), entry),
    mandatory && 'Required.',
    argChoices && `One of ${codes(argChoices)}.`,
    defaultValue !== undefined && `Default: ${codes([defaultValue])}.`,
    envVar && `${code(envVar)} sets it too.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** What `--help` prints after the flags. */
function epilogue(command) {
  let text = '';
  command.emit('afterHelp', { command, write: (more) => (text += more) });
  return text.trim() && fenced('text', text);
}

function entry(command) {
  const title = `devsfed ${command.name()}`;
  const flags = (hidden) =>
    table(
      [hidden ? 'Flag for use by devsfed itself' : 'Flag', 'Meaning'],
      command.options
        .filter((option) => option.hidden === hidden)
        .map((option) => [code(option.flags), meaning(option, `${title} ${option.flags}`)]),
    );
  return [
    `## ${command.name()}`,
    fenced('text', `${title} ${command.usage()}`),
    command
      .description()
      .split('\n\n')
      .map((text) => sentence(text, title)),
    table(
      ['Argument', 'Meaning'],
      command.registeredArguments.map((one) => [code(one.name()), meaning(one, `${title} <${one.name()}>`)]),
    ),
    flags(false),
    flags(true),
    epilogue(command),
  ];
}

export async function commandsPage() {
  const commands = await readCommands();
  const summary = (command) => sentence(capitalized(command.summary()), `the summary of ${command.name()}`);
  return page(
    'Commands',
    'the help texts in launcher/',
    'This page lists every command of `devsfed` with its flags. `devsfed run --help` prints the same for one command, ' +
      'and `devsfed --version` prints the version. A time is given in seconds, such as `2.5`, or as `hh:mm:ss:ms`.',
    table(
      ['Command', 'Purpose'],
      commands.map((command) => [linkTo(command.name()), summary(command)]),
    ),
    'The exit code is 0 after a success, 1 after a failed run or a difference, and 2 for bad usage or bad input. ' +
      'A signal gives 128 plus its number, so Ctrl-C gives 130.',
    commands.map(entry),
  );
}
