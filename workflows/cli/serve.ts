import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { say, type Lang, type Text } from '../messages/message.ts';
import { Refusal } from '../messages/problem.ts';
import { render } from '../messages/render.ts';
import { errorCode } from '../publish/files.ts';
import { serveSite, type RunningSite, type ServeOptions } from '../publish/server.ts';
import { portNumber } from './options.ts';

const DEFAULT_PORT = 4321;

type Options = Omit<ServeOptions, 'port'> & { out: string; port?: number };

/** A port that was asked for must be that port. The default gives way to any free one. */
async function listen(dir: string, { host, base, port }: Options): Promise<RunningSite> {
  try {
    return await serveSite(dir, { host, base, port: port ?? DEFAULT_PORT });
  } catch (error) {
    const code = errorCode(error);
    if (code === undefined) throw error;
    if (code === 'EADDRINUSE' && port === undefined) return serveSite(dir, { host, base, port: 0 });
    throw new Refusal(say('publish.cannot-listen', { host, port: port ?? DEFAULT_PORT, code }));
  }
}

export function define(command: Command, lang: Lang): void {
  const t = (text: Text): string => render(text, lang);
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
      console.log(t(say('publish.serving', { dir, url: (await listen(dir, options)).url })));
    });
}
