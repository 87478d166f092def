import { spawnSync } from 'node:child_process';
import { root } from './project.mjs';

/**
 * Runs a command to its end, and throws if it fails.
 * With `quiet`, its output shows only in that error.
 *
 * @param {string} command
 * @param {string[]} args
 * @param {{ cwd?: string, env?: Record<string, string>, quiet?: boolean }} [options]
 */
export function run(command, args, { cwd = root, env, quiet = false } = {}) {
  // On Windows, npm and the packages' commands are batch files, which only a shell can start.
  const shell = process.platform === 'win32';
  const result = spawnSync(command, shell ? args.map((arg) => `"${arg}"`) : args, {
    cwd,
    shell,
    env: { ...process.env, ...env },
    stdio: quiet ? 'pipe' : 'inherit',
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (result.status === 0) return;
  const output = [result.error?.message, result.stdout, result.stderr].filter(Boolean);
  throw new Error([`Failed: ${command} ${args.join(' ')}`, ...output].join('\n'));
}
