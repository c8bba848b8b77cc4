// Writes the generated pages of docs/reference/ from the built package. With --check it only compares them.
import { existsSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { commandsPage } from './commands.js';
import { cppPage } from './cpp.js';
import { environmentPage } from './environment.js';
import { federationKeysPage } from './federation-keys.js';
import { read, ROOT, undescribed } from './markdown.js';
import { pythonPage } from './python.js';
import { CPP_APIS } from './read-cpp.js';
import { servicesPage } from './services.js';
import { typeScriptPage } from './typescript.js';

const pages = {
  'commands.md': await commandsPage(),
  'federation-keys.md': federationKeysPage(),
  'environment.md': environmentPage(),
  'services.md': servicesPage(),
  'typescript.md': typeScriptPage(),
  'python.md': pythonPage(),
  ...Object.fromEntries(CPP_APIS.map((api) => [api.file, cppPage(api)])),
};

if (undescribed.size > 0) {
  console.error(['Write a sentence that says what each of these does:', ...undescribed].join('\n  '));
  process.exit(1);
}

for (const [name, text] of Object.entries(pages)) {
  const path = `docs/reference/${name}`;
  const formatted = await format(text, { ...(await resolveConfig(ROOT + path)), parser: 'markdown' });
  if (existsSync(ROOT + path) && read(path) === formatted) continue;
  if (process.argv.includes('--check')) {
    console.error(`${path} is out of date. To write it again: npm run reference`);
    process.exitCode = 1;
  } else writeFileSync(ROOT + path, formatted);
}
