// Measures the packed library beside its peers, and prints Markdown.
import { parseArgs } from 'node:util';
import { installOurs, installPeers } from './build/install.mjs';
import { printConditions } from './conditions.mjs';
import { measureBytecode } from './parts/bytecode.mjs';
import { measureInbox } from './parts/inbox.mjs';
import { measureMainThread } from './parts/mainThread.mjs';
import { measurePhone } from './parts/phone.mjs';
import { measureScale } from './parts/scale.mjs';
import { measureSize } from './parts/size.mjs';
import { DOM, NATIVE } from './renderers.mjs';

const PARTS = {
  size: measureSize,
  bytecode: measureBytecode,
  phone: measurePhone,
  dom: (options) => measureMainThread(DOM, options),
  native: (options) => measureMainThread(NATIVE, options),
  scale: measureScale,
  inbox: measureInbox,
};

function exitWithUsage(problem) {
  const parts = Object.keys(PARTS).map((name) => `[${name}]`);
  console.error(`${problem}\nUsage: npm run bench -- ${parts.join(' ')} [--rounds N]`);
  process.exit(1);
}

function readArguments() {
  const { positionals, values } = parseArgs({
    allowPositionals: true,
    options: { rounds: { type: 'string', default: '7' } },
  });
  const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown !== undefined) throw new Error(`There is no part named "${unknown}".`);
  if (!/^[1-9]\d*$/.test(values.rounds)) throw new Error('--rounds takes a whole number above 0.');
  const parts = positionals.length > 0 ? positionals : Object.keys(PARTS);
  return { parts, rounds: Number(values.rounds) };
}

let options;
try {
  options = readArguments();
} catch (error) {
  exitWithUsage(error.message);
}

await installPeers();
installOurs();
for (const part of options.parts) await PARTS[part](options);
await printConditions(options);
