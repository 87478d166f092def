import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';

/** The commands that each program goes by, and its Debian packages. */
const PROGRAMS = {
  Firefox: { commands: ['firefox-esr', 'firefox'], packages: ['firefox-esr'] },
  WebKit: { commands: ['WebKitWebDriver'], packages: ['webkit2gtk-driver'] },
  Xvfb: { commands: ['xvfb-run'], packages: ['xvfb', 'xauth'] },
};

function find(commands: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return commands.flatMap((name) => folders.map((at) => path.join(at, name))).find(existsSync);
}

export const pathOf = (program: keyof typeof PROGRAMS) => find(PROGRAMS[program].commands)!;

const missing = () => Object.values(PROGRAMS).filter(({ commands }) => !find(commands));
const missingPackages = () => missing().flatMap(({ packages }) => packages);

function apt(...args: string[]): void {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  execFileSync('apt-get', args, { env, stdio: 'inherit' });
}

/** Installs what is missing where it can, and otherwise fails with its name. */
export default function install(): void {
  if (missing().length > 0 && process.getuid?.() === 0 && find(['apt-get'])) {
    apt('update');
    apt('install', '--yes', '--no-install-recommends', ...missingPackages());
  }
  if (missing().length === 0) return;
  const names = missing().map(({ commands }) => commands.join(' or '));
  throw new Error(
    `Not on the PATH: ${names.join(', ')}.\n` +
      `On Debian: sudo apt-get install ${missingPackages().join(' ')}`,
  );
}
