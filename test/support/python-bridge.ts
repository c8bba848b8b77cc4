import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { PYTHON_LIBRARY } from '../../federation/package.js';
import { RtiException } from '../../hla/exceptions.js';
import { CALLBACKS, CALLS } from '../../hla/services/table.js';
import type { RtiAmbassador } from '../../index.js';

function toJson(value: any): unknown {
  if (value instanceof Uint8Array) return { $bytes: Buffer.from(value).toString('hex') };
  if (value instanceof Map) return { $map: toJson([...value]) };
  if (typeof value === 'bigint') return { $int: String(value) };
  if (typeof value === 'number' && !Number.isSafeInteger(value)) return { $float: String(value) };
  if (Array.isArray(value)) return value.map(toJson);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, toJson(field)]));
}

function fromJson(_key: string, value: any): unknown {
  if (value?.$bytes !== undefined) return Uint8Array.from(Buffer.from(value.$bytes, 'hex'));
  if (value?.$map) return new Map(value.$map);
  if (value?.$int) return BigInt(value.$int);
  return value?.$float ? Number(value.$float) : (value ?? undefined);
}

/** Starts Python for this test. The function that it returns makes ambassadors whose calls go through it. */
export function pythonBridge(url: string) {
  const script = fileURLToPath(new URL('python_bridge.py', import.meta.url));
  const env = { ...process.env, PYTHONPATH: PYTHON_LIBRARY };
  const python = spawn('python3', [script, url], { env, stdio: ['pipe', 'pipe', 'inherit'] });
  onTestFinished(() => void python.kill());
  python.stdin.on('error', () => undefined);
  const clients: { callbacks: any; waiters: ((answer: any[]) => void)[] }[] = [];
  createInterface(python.stdout).on('line', (line) => {
    const [client, kind, ...rest] = JSON.parse(line, fromJson);
    const { callbacks, waiters } = clients[client];
    if (kind !== 'callback') return waiters.shift()!([kind, ...rest]);
    callbacks[Object.values(CALLBACKS).find(({ id }) => id === rest[0])!.name](...rest[1]);
  });

  return (callbacks: object): RtiAmbassador => {
    const waiters: ((answer: any[]) => void)[] = [];
    const client = clients.push({ callbacks, waiters }) - 1;
    const send = (...call: unknown[]) => python.stdin.write(`${JSON.stringify(toJson([client, ...call]))}\n`);
    const method =
      (name: string) =>
      async (...args: unknown[]) => {
        while (args.length > 0 && args.at(-1) === undefined) args.pop();
        send(name, ...args);
        const [kind, value, message] = await new Promise<any[]>((resolve) => waiters.push(resolve));
        if (kind === 'refusal') throw new RtiException(value, message);
        return value;
      };
    return {
      ...Object.fromEntries(Object.keys(CALLS).map((name) => [name, method(name)])),
      nextEventRequest: method('nextMessageRequest'),
      nextEventRequestAvailable: method('nextMessageRequestAvailable'),
      close: () => void send('close'),
    } as RtiAmbassador;
  };
}
