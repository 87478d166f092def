import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { chromium } from '@playwright/test';
import { fromRoot } from './project.mjs';
import { run } from './run.mjs';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

const NO_BACKGROUND_TRAFFIC = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

// Being there is not enough: Ubuntu's `chromium-browser` can be a stub that only asks for a snap.
const starts = (file) => existsSync(file) && spawnSync(file, ['--version']).status === 0;

function fromSetting() {
  const executablePath = process.env.CHROMIUM_PATH;
  return executablePath ? { executablePath } : undefined;
}

function fromPath() {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const files = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  const executablePath = files.find(starts);
  return executablePath ? { executablePath } : undefined;
}

async function fromNpmPackage() {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined;
  const { default: packaged, inflate } = await import('@sparticuz/chromium');
  const executablePath = await packaged.executablePath();

  // A machine that never had a browser may lack its libraries and fonts. The package has both.
  const env = { ...process.env };
  if (!starts(executablePath)) {
    const archive = fromRoot('node_modules/@sparticuz/chromium/bin/al2023.tar.br');
    env.LD_LIBRARY_PATH = path.join(await inflate(archive), 'lib');
  }
  if (!existsSync('/etc/fonts/fonts.conf')) env.FONTCONFIG_PATH = path.join(tmpdir(), 'fonts');
  return { executablePath, env };
}

function fromPlaywright() {
  const executablePath = chromium.executablePath();
  if (!existsSync(executablePath)) run('playwright', ['install', '--no-shell', 'chromium']);
  return { executablePath };
}

/** Playwright's launch options for the first Chromium to be had. */
export async function chromiumOptions() {
  const browser = fromSetting() ?? fromPath() ?? (await fromNpmPackage()) ?? fromPlaywright();
  return { ...browser, args: NO_BACKGROUND_TRAFFIC };
}

/** The headless shell from npm where it runs, which opens a page in half the time. */
export async function quickChromiumOptions() {
  const shell = fromSetting() ?? (await fromNpmPackage());
  return shell ? { ...shell, args: NO_BACKGROUND_TRAFFIC } : chromiumOptions();
}
