import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { openSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { AwsClient } from 'aws4fetch';
import { vi } from 'vitest';

export const KEYS = { accessKeyId: 'HUSH-test-id', secretAccessKey: 'HUSH-test/secret+1' };
export const READER = { accessKeyId: 'HUSH-reader', secretAccessKey: 'HUSH-reader-secret' };
export const signer = new AwsClient({ ...KEYS, service: 's3', region: 'us-east-1', retries: 0 });

const PORTS = ['master', 'volume', 'filer', 's3'].flatMap((part) => [`${part}.port`, `${part}.port.grpc`]);

async function freePorts() {
  const servers = PORTS.map(() => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = Object.fromEntries(PORTS.map((name, place) => [name, servers[place]!.address()!['port']]));
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

/** Starts SeaweedFS on loopback alone, without telemetry, and with one bucket that anyone may read. */
export async function startSeaweed(dir: string, bucket: string) {
  const credentials = (keys) => [{ accessKey: keys.accessKeyId, secretKey: keys.secretAccessKey }];
  const identities = [
    { name: 'station', credentials: credentials(KEYS), actions: ['Admin', 'Read', 'List', 'Write'] },
    { name: 'reader', credentials: credentials(READER), actions: ['Read', 'List'] },
    { name: 'anonymous', actions: ['Read'] },
  ];
  writeFileSync(join(dir, 's3.json'), JSON.stringify({ identities }));
  const ports = await freePorts();
  const options = {
    ...ports,
    ...{ dir, ip: '127.0.0.1', 'ip.bind': '127.0.0.1', 'master.telemetry': false },
    ...{ 'master.volumeSizeLimitMB': 256, 'volume.max': 32, 'filer.localSocket': join(dir, 'filer.sock') },
    ...{ s3: true, 's3.config': join(dir, 's3.json'), 's3.domainName': 's3.localhost', 's3.port.iceberg': 0 },
    's3.localSocket': join(dir, 's3.sock'),
  };
  const log = openSync(join(dir, 'log'), 'w');
  const flags = Object.entries(options).map(([name, value]) => `-${name}=${value}`);
  const weed = spawn('weed', ['server', ...flags], { cwd: dir, stdio: ['ignore', log, log] });
  await once(weed, 'spawn').catch((cause) => {
    throw new Error('These tests need `weed` on the PATH. It is in the conda-forge package seaweedfs.', { cause });
  });
  const exited = once(weed, 'exit');
  const stop = () => (weed.kill('SIGKILL'), exited);
  const port = ports['s3.port'];
  try {
    const url = `http://127.0.0.1:${port}/${bucket}`;
    const canWrite = async () => {
      await signer.fetch(url, { method: 'PUT' });
      const { ok } = await signer.fetch(`${url}/ready`, { method: 'PUT', body: 'ready' });
      if (!ok) throw new Error('not ready');
    };
    await vi.waitFor(canWrite, { timeout: 120_000, interval: 500 });
    await signer.fetch(`${url}/ready`, { method: 'DELETE' });
  } catch (cause) {
    await stop();
    throw new Error(`SeaweedFS did not start:\n${readFileSync(join(dir, 'log'), 'utf8').slice(-3000)}`, { cause });
  }
  return { port, stop };
}
