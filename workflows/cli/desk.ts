import { spawn } from 'node:child_process';
import type { Command } from 'commander';
import type { Desk, DeskOptions } from '../desk/server.ts';
import { type Lang, say, type Text } from '../messages/message.ts';
import { Refusal } from '../messages/problem.ts';
import { render } from '../messages/render.ts';
import { errorCode } from '../publish/files.ts';
import { portNumber } from './options.ts';

const DEFAULT_PORT = 4380;

const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
  darwin: ['open'],
};

type Options = Omit<DeskOptions, 'port'> & { port?: number };

/** A port that was asked for must be that port. The default gives way to any free one. */
async function listen({ port, ...options }: Options): Promise<Desk> {
  const { startDesk } = await import('../desk/server.ts');
  try {
    return await startDesk({ ...options, port: port ?? DEFAULT_PORT });
  } catch (error) {
    const code = errorCode(error);
    if (code === undefined) throw error;
    if (port === undefined) return startDesk({ ...options, port: 0 });
    throw new Refusal(say('publish.cannot-listen', { host: '127.0.0.1', port, code }));
  }
}

/** The address has been printed, so a computer that has no browser to open loses nothing. */
function openBrowser(url: string): void {
  const [program = 'xdg-open', ...args] = OPENERS[process.platform] ?? [];
  spawn(program, [...args, url], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}

export function define(command: Command, lang: Lang): void {
  const t = (text: Text): string => render(text, lang);
  command
    .description(t(say('desk.about')))
    .argument('[dir]', t(say('desk.dir')))
    .option('--data <dir>', t(say('cli.data')))
    .option('--out <dir>', t(say('desk.out')))
    .option('--to <dir>', t(say('desk.to')))
    .option('--port <n>', t(say('publish.serve-port', { port: DEFAULT_PORT })), portNumber)
    .option('--no-open', t(say('desk.noOpen')))
    .addHelpText('after', `\n${t(say('desk.help'))}`)
    .action(async (dir: string | undefined, { open, ...options }: Options & { open: boolean }) => {
      const { url, data } = await listen({ ...options, dir });
      console.log(t(say('desk.running', { data, url })));
      // A script that reads the address has no use for a browser.
      if (open && process.stdout.isTTY) openBrowser(url);
    });
}
