import { type Command, InvalidArgumentError, Option } from 'commander';
import { DEFAULT_FEDPRO_PORT, DEFAULT_PORT, LOOPBACK } from '../hla/addresses.js';
import { portOption, wholeOption } from './options.js';

/** The options leave the ports open. Put these under them where outside federates have to find the RTI. */
export const DEFAULT_PORTS = { port: DEFAULT_PORT, fedproPort: DEFAULT_FEDPRO_PORT };

const MAX_SECONDS = 1_000_000;

function secondsOption(text: string): number {
  const seconds = text.trim() === '' ? NaN : Number(text);
  if (seconds >= 0 && seconds <= MAX_SECONDS) return seconds;
  throw new InvalidArgumentError(`Write seconds, from 0 to ${MAX_SECONDS}.`);
}

function originOption(text: string, earlier: string[] = []): string[] {
  if (/^https?:\/\//.test(text) && URL.canParse(text)) return [...earlier, new URL(text).origin];
  throw new InvalidArgumentError('Write an origin such as http://localhost:5173.');
}

/** Adds the options of every command that starts an RTI. */
export function withListenOptions(command: Command): Command {
  return command
    .optionsGroup('Listening:')
    .option('--host <address>', `the address to listen on (default: ${LOOPBACK})`)
    .option(
      '--port <number>',
      `the port for devsfed's own client libraries, usually ${DEFAULT_PORT}; 0 takes a free one`,
      portOption,
    )
    .option(
      '--fedpro-port <number>',
      `the port for clients of the HLA 4 Federate Protocol, usually ${DEFAULT_FEDPRO_PORT}`,
      portOption,
    )
    .option(
      '--fom-folder <dir>',
      'the folder of the FOM modules for which a client sends a name and no content',
    )
    .option(
      '--fom-jar <file>',
      "a Java federate's jar that holds FOM modules; may be repeated",
      (jar, earlier: string[] = []) => [...earlier, jar],
    )
    .option('--token-file <file>', 'a file with the secret that clients must present; or set DEVSFED_TOKEN')
    .option('--allow-anonymous', 'accept clients from other machines although no token is set')
    .option(
      '--allow-origin <origin>',
      'let web pages from this origin connect, such as http://localhost:5173; may be repeated',
      originOption,
    )
    .option('--tls-cert <file>', 'speak only TLS, with this certificate chain in PEM')
    .option('--tls-key <file>', 'the private key of the certificate, in PEM')
    .option(
      '--tls-ca <file>',
      'the certificates that the federates which devsfed starts are to trust (default: --tls-cert)',
    )
    .addOption(
      new Option(
        '--resume-grace <seconds>',
        'how long a federate whose connection has dropped may take to come back (default: 3)',
      )
        .env('DEVSFED_RESUME_GRACE')
        .argParser(secondsOption),
    )
    .addOption(
      new Option(
        '--liveness <seconds>',
        'how long a federate may be silent before it counts as lost (default: never)',
      )
        .env('DEVSFED_LIVENESS')
        .argParser(secondsOption),
    )
    .option(
      '--calls-in-callbacks',
      'let Java and C++ clients of the Federate Protocol call the RTI from within a time callback',
    )
    .option(
      '--max-connections <number>',
      'the most connections that each port accepts (default: 4096)',
      wholeOption(1, 1_000_000),
    )
    .optionsGroup('Options:');
}
