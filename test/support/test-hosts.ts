import { type ChildProcess, execFileSync, spawn, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, vi } from 'vitest';

const SSHD = '/usr/sbin/sshd';
export const HOSTS = ['one', 'two', 'three'];
const HUB = '10.77.0.1';

const can = process.getuid?.() === 0 && existsSync(SSHD) && spawnSync('ip', ['netns', 'list']).status === 0;
/** Network namespaces need root. A CI run that has it must have the rest too. */
export const NO_HOSTS = !can && !(process.env.CI && process.getuid?.() === 0);

const run = (line: string) => execFileSync('sh', ['-ec', line], { stdio: 'pipe' });

/**
 * A network of namespaces that reaches nothing else: a hub for the launcher, and three hosts with a real sshd
 * each. They share the file system, as a cluster's nodes do. Remote commands get `environment`.
 */
export function testHosts(environment: Record<string, string> = {}) {
  const space = (name: string) => `devsfed-${process.pid}-${name}`;
  const inside = (name: string) => ['ip', 'netns', 'exec', space(name)];
  const daemons: ChildProcess[] = [];
  let dir = '';
  const daemon = (name: string, command: string[], env = {}) =>
    daemons.push(
      spawn('ip', [...inside(name), ...command].slice(1), {
        stdio: 'ignore',
        env: { ...process.env, ...env },
      }),
    );
  const works =
    (command: string[], env = {}) =>
    () =>
      spawnSync('ip', [...inside('hub'), ...command].slice(1), {
        env: { ...process.env, ...env },
        timeout: 10_000,
      }).status === 0;

  beforeAll(async () => {
    dir = mkdtempSync(join(tmpdir(), 'devsfed-hosts-'));
    mkdirSync(join(dir, 'tmp'));
    mkdirSync('/run/sshd', { recursive: true });
    run(`ssh-keygen -q -t ed25519 -N '' -f ${dir}/key
      ip netns add ${space('hub')}
      ip -n ${space('hub')} link add hub type bridge
      ip -n ${space('hub')} address add ${HUB}/24 dev hub
      for link in lo hub; do ip -n ${space('hub')} link set $link up; done`);
    const settings = [
      `HostKey ${dir}/key`,
      `AuthorizedKeysFile ${dir}/key.pub`,
      'StrictModes no',
      'UsePAM no',
    ];
    const variables = Object.entries(environment).map(([name, value]) => `"${name}=${value}"`);
    const more = [
      'PidFile none',
      'UseDNS no',
      'AllowTcpForwarding no',
      `SetEnv TMPDIR=${dir}/tmp HOME=${dir} ${variables.join(' ')}`,
    ];
    writeFileSync(join(dir, 'sshd'), [...settings, ...more].join('\n'));
    const aliases = HOSTS.map((host, index) => `Host ${host}\nHostName 10.77.0.${index + 2}`);
    const common = `Host *\nIdentityFile ${dir}/key\nStrictHostKeyChecking no\nUserKnownHostsFile /dev/null\nLogLevel ERROR`;
    writeFileSync(join(dir, 'ssh'), [...aliases, `Host closed\nHostName ${HUB}`, common].join('\n'));
    HOSTS.forEach((host, index) => {
      run(`ip netns add ${space(host)}
        ip -n ${space('hub')} link add ${host} master hub type veth peer name eth0 netns ${space(host)}
        ip -n ${space('hub')} link set ${host} up
        ip -n ${space(host)} address add 10.77.0.${index + 2}/24 dev eth0
        for link in lo eth0; do ip -n ${space(host)} link set $link up; done`);
      daemon(host, [SSHD, '-D', '-f', join(dir, 'sshd')]);
    });
    for (const host of HOSTS)
      await vi.waitUntil(works(['ssh', '-F', join(dir, 'ssh'), host, 'true']), 30_000);
  });

  afterAll(() => {
    for (const one of daemons) one.kill();
    for (const name of ['hub', ...HOSTS])
      run(`ip netns pids ${space(name)} | xargs -r kill -9 || true; ip netns delete ${space(name)}`);
    rmSync(dir, { recursive: true, force: true });
  });

  return {
    onHub: inside('hub'),
    sshOptions: () => ['--ssh-config', join(dir, 'ssh')],
    temporaryFolder: () => join(dir, 'tmp'),
    /** The processes on a host besides its sshd. */
    processesOn: (host: string) =>
      run(`ip netns pids ${space(host)}`)
        .toString()
        .trim()
        .split('\n')
        .filter((pid) => !daemons.some((one) => String(one.pid) === pid)),
    setLink: (host: string, state: 'up' | 'down') => run(`ip -n ${space('hub')} link set ${host} ${state}`),
    /** A one-node Slurm on the hub. Gives the environment of its clients. */
    async startSlurm() {
      const name = hostname().split('.')[0];
      const conf = `ClusterName=test SlurmctldHost=${name}(${HUB}) SlurmUser=root AuthInfo=socket=${dir}/munge
        StateSaveLocation=${dir} SlurmdSpoolDir=${dir} SlurmctldPidFile=${dir}/ctld.pid SlurmdPidFile=${dir}/d.pid
        ProctrackType=proctrack/linuxproc TaskPlugin=task/none MpiDefault=none SlurmdParameters=config_overrides`;
      const nodes = `NodeName=${name} NodeAddr=${HUB} CPUs=2\nPartitionName=all Nodes=ALL Default=YES`;
      writeFileSync(join(dir, 'slurm.conf'), `${conf.replace(/\s+/g, '\n')}\n${nodes}\n`);
      writeFileSync(join(dir, 'cgroup.conf'), 'CgroupPlugin=cgroup/v1\n');
      run(`/usr/sbin/mungekey -c -k ${dir}/munge.key`);
      const files = ['key', 'pid', 'seed', 'log'].map((kind) => `--${kind}-file=${dir}/munge.${kind}`);
      daemon('hub', ['/usr/sbin/munged', '-F', '-f', `--socket=${dir}/munge`, ...files]);
      await vi.waitUntil(() => existsSync(join(dir, 'munge')), 10_000);
      const env = { SLURM_CONF: join(dir, 'slurm.conf') };
      daemon('hub', ['/usr/sbin/slurmctld', '-D'], env);
      daemon('hub', ['/usr/sbin/slurmd', '-D'], env);
      await vi.waitUntil(works(['srun', 'true'], env), 60_000);
      return env;
    },
  };
}
