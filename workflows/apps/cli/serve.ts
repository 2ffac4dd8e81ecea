import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { type Lang, Refusal, say } from '../../base/messages/index.ts';
import { type ServeOptions, serveSite } from '../../publish/build/server.ts';
import { listen } from './listen.ts';
import { portNumber, type Translate } from './options.ts';

const DEFAULT_PORT = 4321;

type Options = Omit<ServeOptions, 'port'> & { out: string; port?: number };

export function define(command: Command, lang: Lang, t: Translate): void {
  command
    .description(t(say('publish.serve')))
    .option('--out <dir>', t(say('publish.serve-out')), 'public')
    .option('--port <n>', t(say('publish.serve-port', { port: DEFAULT_PORT })), portNumber)
    .option('--base <path>', t(say('publish.serve-base')), '/')
    .option('--host <address>', t(say('publish.serve-host')), '127.0.0.1')
    .addHelpText('after', `\n${t(say('publish.serve-help'))}`)
    .action(async (options: Options) => {
      const dir = options.out;
      if (!existsSync(join(dir, 'index.html'))) throw new Refusal(say('publish.no-site', { dir }));
      const address = { host: options.host, port: options.port, defaultPort: DEFAULT_PORT };
      const { url } = await listen((port) => serveSite(dir, { ...options, port }), address);
      console.log(t(say('publish.serving', { dir, url })));
    });
}
