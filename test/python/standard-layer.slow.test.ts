import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { PYTHON_LIBRARY } from '../../federation/package.js';
import { certificate, faultyLink, hosted, seeded } from '../listeners/support.js';
import { devsfed, folder, ROOT, start } from '../support/cli.js';
import { MESSAGES_FOM } from '../support/core.js';
import { lacks } from '../support/tools.js';

const PYTHONPATH = [PYTHON_LIBRARY, join(ROOT, 'test/python')].join(delimiter);
const IMPORTS = 'import devsfed, sys, threading\nfrom prelude import Member, outcome\n';

/** The program is indented as its first line is. */
function python(url: string, program: string, env: Record<string, string> = {}) {
  const code = program.replaceAll(/^\n */.exec(program)![0], '\n');
  return start(['python3', '-u', '-c', IMPORTS + code], { env: { PYTHONPATH, DEVSFED_RTI: url, ...env } });
}

async function lines(...args: Parameters<typeof python>) {
  const { code, stdout, stderr } = await python(...args).ended;
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  return stdout.trimEnd().split('\n');
}

describe.skipIf(lacks('python3'))('the standard layer in Python (needs Python)', () => {
  test('a federate is enabling or advancing until it has been given the callback', async () => {
    const program = `
      a, b = Member("a"), Member("b")
      rti = a.rti
      rti.enable_time_regulation(1)
      print(outcome(rti.enable_time_regulation, 1), outcome(rti.time_advance_request, 1))
      a.settle()
      rti.enable_time_constrained()
      print(outcome(rti.enable_time_constrained), outcome(rti.next_message_request, 1))
      a.settle()
      rti.time_advance_request(5)
      rti.query_clock()
      print(outcome(rti.time_advance_request, 6), outcome(rti.modify_lookahead, 2), rti.query_logical_time())
      a.settle()
      print(a.grants, rti.query_logical_time())
      b.rti.enable_time_regulation(1)
      b.settle()
      b.rti.send_interaction(b.timed, {}, b"", 7)
      b.rti.time_advance_request(20)
      rti.next_message_request(10)
      rti.query_clock()
      print(outcome(rti.send_interaction, a.timed, {}, b"", 8))
      a.settle()
      print(a.grants, rti.send_interaction(a.timed, {}, b"", 8) > 0)`;
    expect(await lines((await hosted()).url, program)).toEqual([
      'RequestForTimeRegulationPending RequestForTimeRegulationPending',
      'RequestForTimeConstrainedPending RequestForTimeConstrainedPending',
      'InTimeAdvancingState InTimeAdvancingState 0.0',
      '[5.0] 5.0',
      'InvalidLogicalTime',
      '[5.0, 7.0] True',
    ]);
  });

  test.each(['evoked', 'immediate'])('%s callbacks may call services, and can be disabled', async (model) => {
    const program = `
      class Stepper(Member):
          def time_advance_grant(self, time):
              if time < 50:
                  return self.rti.time_advance_request(time + 1)
              print(outcome(self.rti.evoke_callback), outcome(self.rti.resign_federation_execution))
              print(threading.current_thread() is threading.main_thread())
              self.grants.append(self.rti.query_logical_time())
      a = Stepper("a", callback_model="${model}")
      a.rti.disable_callbacks()
      a.rti.time_advance_request(1)
      print(a.rti.wait_until(lambda: a.grants, 0.2), a.rti.query_logical_time())
      a.rti.enable_callbacks()
      print(a.rti.wait_until(lambda: a.grants), a.grants)
      a.rti.resign_federation_execution()
      a.rti.disconnect()
      print(outcome(a.rti.query_clock))`;
    expect(await lines((await hosted()).url, program)).toEqual([
      'False 0.0',
      'CallNotAllowedFromWithinCallback CallNotAllowedFromWithinCallback',
      model === 'evoked' ? 'True' : 'False',
      'True [50.0]',
      'NotConnected',
    ]);
  });

  test('an error in a callback reaches the program', async () => {
    const program = `
      class Faulty(Member):
          def time_advance_grant(self, time):
              raise KeyError(time)
      for model in ("evoked", "immediate"):
          rti = Faulty(model, callback_model=model).rti
          try:
              rti.time_advance_request(1)
              rti.wait_until(lambda: False)
          except Exception as error:
              print(type(error).__name__, repr(error.__cause__))`;
    expect(await lines((await hosted()).url, program)).toEqual([
      'KeyError None',
      'FederateInternalError KeyError(1.0)',
    ]);
  });

  test('close raises the error of an immediate callback that no call has reported', async () => {
    const program = `
      class Faulty(Member):
          def time_advance_grant(self, time):
              returned.wait()
              raise KeyError(time)
      returned = threading.Event()
      rti = Faulty("a", callback_model="immediate").rti
      rti.time_advance_request(1)
      connection = next(one for one in threading.enumerate() if one.name == "devsfed connection")
      returned.set()
      connection.join()
      print(outcome(rti.close), outcome(rti.close))`;
    expect(await lines((await hosted()).url, program)).toEqual(['FederateInternalError None']);
  });

  test('a bad argument or setting is refused, and the connection goes on', async () => {
    const program = `
      a = Member("a")
      print(outcome(a.rti.send_interaction, a.untimed, {1: "text"}), outcome(a.rti.get_federate_name, -1))
      print(outcome(a.rti.time_advance_request, "1"), outcome(a.rti.create_federation_execution, "g", ["none"]))
      print(outcome(Member, "b", "fedpro://127.0.0.1:1"), outcome(Member, "b", callback_model="both"))
      print(a.rti.get_federate_name(a.rti.get_federate_handle("a")))`;
    expect(await lines((await hosted()).url, program)).toEqual([
      'RTIinternalError RTIinternalError',
      'InvalidLogicalTime CouldNotOpenFOM',
      'ConnectionFailed UnsupportedCallbackModel',
      'a',
    ]);
  });

  test('TLS and the token come from the arguments or the environment', async () => {
    const { cert, key, certFile } = certificate();
    const { url } = await hosted({ token: 'sécret', tls: { cert, key } });
    const tokenFile = join(folder({ token: Buffer.from('\ufeffsécret\r\n', 'utf16le') }), 'token');
    const program = `
      import os
      print(outcome(Member, "x", token="wrong"))
      a, b = Member("a"), Member("b", token="sécret")
      tag = os.urandom(3_000_000)
      a.rti.send_interaction(a.untimed, {}, tag)
      print(b.rti.wait_until(lambda: b.tags), b.tags == [tag])
      del os.environ["DEVSFED_CA"]
      print(outcome(Member, "y"))`;
    const env = { DEVSFED_CA: certFile, DEVSFED_TOKEN_FILE: tokenFile };
    expect(await lines(url, program, env)).toEqual(['Unauthorized', 'True True', 'ConnectionFailed']);
  });

  test('nothing is lost or doubled on a link that is cut again and again', async () => {
    const random = seeded(1);
    const link = await faultyLink((await hosted()).url, () => 1500 + random(3000));
    const program = `
      a, b = Member("a"), Member("b", callback_model="immediate")
      sent = [b"%d" % number for number in range(500)]
      for tag in sent:
          a.rti.send_interaction(a.untimed, {}, tag)
      b.rti.wait_until(lambda: len(b.tags) >= len(sent))
      print(b.tags == sent)`;
    expect(await lines(link.url, program)).toEqual(['True']);
    expect(link.connections).toBeGreaterThan(10);
  });

  test('a signal handler may raise or make a call at any moment, and nothing is lost or doubled', async () => {
    const program = `
      import signal
      a, b = Member("a"), Member("b", callback_model="immediate")
      armed, sent, names = False, [], []
      def handle(*_):
          global armed
          if armed:
              armed = False
              if number % 2:
                  raise KeyboardInterrupt
              names.append(a.rti.get_federate_name(1))
      signal.signal(signal.SIGALRM, handle)
      for number in range(1000):
          try:
              armed = True
              signal.setitimer(signal.ITIMER_REAL, (1 + number % 199) / 1e6)
              a.rti.send_interaction(a.untimed, {}, b"%04d" % number)
              armed = False
              sent.append(b"%04d" % number)
          except KeyboardInterrupt:
              pass
          except RuntimeError as error:
              # threading.Condition.wait, if it is interrupted just after it has let go of its lock.
              assert isinstance(error.__context__, KeyboardInterrupt)
      signal.setitimer(signal.ITIMER_REAL, 0)
      a.rti.send_interaction(a.untimed, {}, b"end")
      b.rti.wait_until(lambda: b"end" in b.tags)
      print(b.tags == sorted(set(b.tags)), set(sent) <= set(b.tags), len(sent) < 1000, set(names))`;
    expect(await lines((await hosted()).url, program)).toEqual(["True True True {'a'}"]);
  });

  test.runIf(process.platform === 'linux')(
    'it moves to the local socket, but not through a proxy',
    async () => {
      const { url } = await hosted();
      const program = `
      print(Member("a").rti._session._wire.socket.family.name)
      print(Member("b", "${(await faultyLink(url)).url}").rti._session._wire.socket.family.name)`;
      expect(await lines(url, program)).toEqual(['AF_UNIX', 'AF_INET']);
    },
  );

  test('a silent connection is replaced, and an RTI that stays silent is lost', async () => {
    const link = await faultyLink((await hosted()).url);
    const program = `
      rti = Member("a", silence_limit=6).rti
      for step in ("joined", "resumed"):
          print(step)
          sys.stdin.readline()
          print(outcome(rti.get_federate_name, 1))`;
    const running = python(link.url, program);
    await running.sees(/joined/);
    link.silence();
    running.child.stdin!.write('\n');
    await running.sees(/resumed/);
    link.down = true;
    link.silence();
    running.child.stdin!.write('\n');
    expect((await running.ended).stdout).toBe('joined\na\nresumed\nNotConnected\n');
  });

  test('a federate that evokes nothing holds its sender back, and then gets everything', async () => {
    const program = `
      a, b = Member("a"), Member("b")
      def send():
          for _ in range(300):
              a.rti.send_interaction(a.untimed, {}, bytes(100_000))
      sender = threading.Thread(target=send)
      sender.start()
      sender.join(2)
      print(sender.is_alive(), b.rti.wait_until(lambda: len(b.tags) == 300))`;
    expect(await lines((await hosted()).url, program)).toEqual(['True True']);
  });

  const WAITS = [
    ['evoked', 'rti.evoke_callback(1000)'],
    ['immediate', 'rti.wait_until(lambda: False)'],
    ['immediate', 'threading.Event().wait()'],
  ];
  const waiting = (model: string, wait: string) => `
    rti = Member("a", callback_model="${model}").rti
    print("joined")
    ${wait}`;

  test.each(WAITS)('a lost RTI ends a program with %s callbacks in %s', async (model, wait) => {
    const rti = await hosted();
    const running = python(rti.url, waiting(model, wait));
    await running.sees(/joined/);
    await rti.close();
    const { code, stderr } = await running.ended;
    expect(stderr).toContain(`NotConnected: lost the RTI at ${rti.url}: the RTI has shut down`);
    expect(code).not.toBe(0);
  });

  test.each(WAITS)('Ctrl-C ends a program with %s callbacks in %s', async (model, wait) => {
    const rti = await hosted();
    const running = python(rti.url, waiting(model, wait));
    await running.sees(/joined/);
    running.child.kill('SIGINT');
    expect((await running.ended).stderr).toContain('KeyboardInterrupt');
    await vi.waitFor(() => expect(rti.lost).toEqual(['a: it dropped its connection']));
  });

  test("pip installs it offline, with the engine kit, and the manual's federate runs", async () => {
    const target = folder();
    const pip = ['python3', '-m', 'pip', 'install', '--no-index', '--target', target, PYTHON_LIBRARY];
    expect(await start(pip).ended).toMatchObject({ code: 0 });
    const options = { env: { PYTHONPATH: target }, cwd: folder() };
    const engine = start(['python3', '-c', 'import devsfed; devsfed.connect(); devsfed.request(2)'], options);
    expect((await engine.ended).stdout).toBe('\nTimeAdvanceRequest 2.0\n');

    const manual = readFileSync(join(ROOT, 'docs/guides/python.md'), 'utf8');
    const [, example] = /## The standard layer[^]*?```python\n([^]*?)```/.exec(manual)!;
    const { url } = await hosted();
    const env = { ...options.env, DEVSFED_RTI: url };
    const cwd = folder({ 'shop.fed': MESSAGES_FOM.content });
    expect(await start(['python3', '-c', example], { cwd, env }).ended).toMatchObject({
      code: 0,
      stdout: 'at 1.0\nat 2.0\nat 3.0\n',
    });
  });

  test('a command federate imports it, beside its own PYTHONPATH', async () => {
    const cwd = folder({
      'messages.fed': MESSAGES_FOM.content,
      'main.py':
        'from prelude import Member\nMember("a").rti.resign_federation_execution()\nprint("resigned")',
      'f.yaml': JSON.stringify({
        name: 'f',
        fom: ['messages.fed'],
        federates: { a: { command: ['python3', 'main.py'], env: { PYTHONPATH: join(ROOT, 'test/python') } } },
      }),
    });
    const { code, stdout, stderr } = await devsfed(['run', 'f.yaml'], { cwd });
    expect(stdout + stderr).toContain('resigned');
    expect(code).toBe(0);
  });
});
