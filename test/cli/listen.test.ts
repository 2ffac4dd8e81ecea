import { expect, test } from 'vitest';
import { listen } from '../../workflows/apps/cli/listen.ts';

const address = { host: '127.0.0.1', port: undefined, defaultPort: 4000 };

/** Starts on port 0 alone, and otherwise fails with this code. */
const failingWith = (code: string) => async (port: number) => {
  if (port !== 0) throw Object.assign(new Error(code), { code });
  return 'any free port';
};

test('a server starts on the port that was asked for, or else on the default', async () => {
  const start = async (port: number) => port;
  expect([await listen(start, { ...address, port: 5000 }), await listen(start, address)]).toEqual([5000, 4000]);
});

test.each(['EADDRINUSE', 'EACCES'])('after %s any free port will do, unless one was asked for', async (code) => {
  expect(await listen(failingWith(code), address)).toBe('any free port');
  await expect(listen(failingWith(code), { ...address, port: 5000 })).rejects.toMatchObject({
    reason: { key: 'publish.cannot-listen', params: { port: 5000, code } },
  });
});

test('another port is no cure for an address that the computer does not have', async () => {
  await expect(listen(failingWith('EADDRNOTAVAIL'), address)).rejects.toMatchObject({
    reason: { params: { port: 4000, code: 'EADDRNOTAVAIL' } },
  });
});
