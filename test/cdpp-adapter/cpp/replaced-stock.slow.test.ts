import { readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { buildEngine } from '../../../cdpp-adapter/cpp/build.js';
import { cppModelOf } from '../../../cdpp-adapter/cpp/choose.js';
import { bondsIn } from '../../../cdpp-adapter/cpp/sharing/part.js';
import { readModel } from '../../../cdpp-adapter/ma.js';
import { folder } from '../../support/cli.js';
import { lacks } from '../../support/tools.js';

const FILES = {
  'm.ma': '[top]\ncomponents : a@Queue b@Queue c@Line d@CPU\n',
  'register.cpp': `#include "modeladm.h"
    #include "mainsimu.h"
    #include "queue.h"
    void MainSimulator::registerNewAtomics() {
      SingleModelAdm::Instance().registerAtomic(NewAtomicFunction<Queue>(), "Line");
    }`,
  'queue.cpp': `#include "queue.h"
    #include "message.h"
    int served = 0;
    Model& Queue::outputFunction(const InternalMessage& message) {
      return sendOutput(message.time(), out, ++served);
    }`,
};

test.skipIf(lacks('g++') || process.platform !== 'linux')(
  'the variables of a replaced stock function are seen, whoever registers its class',
  async () => {
    const cwd = folder(FILES);
    const path = join(cwd, 'm.ma');
    const model = cppModelOf(readModel(path), { model: path })!;
    const built = await buildEngine(model.sources, () => undefined);
    const bonds = [{ members: ['a', 'b', 'c'], shared: 'the variable served' }];
    expect(bondsIn(model, built, 1)).toEqual(bonds);

    const entry = dirname(built.binary);
    for (const damage of ['{"variables":[', 'null']) {
      const cache = readdirSync(entry).findLast((name) => name.includes('.sharing-'))!;
      writeFileSync(join(entry, cache), damage);
      expect(bondsIn(model, built, 1)).toEqual(bonds);
    }
  },
  300_000,
);
