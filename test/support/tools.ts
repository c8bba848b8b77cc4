import { spawnSync } from 'node:child_process';

/** On a user's machine a test may skip for want of a tool. In CI it fails instead. */
export const lacks = (tool: string) => !process.env.CI && spawnSync(tool, ['--version']).status !== 0;
