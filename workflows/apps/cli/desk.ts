import { spawn } from 'node:child_process';
import type { Command } from 'commander';
import { type Lang, say } from '../../base/messages/index.ts';
import type { DeskOptions } from '../desk/server.ts';
import { listen } from './listen.ts';
import { portNumber, type Translate } from './options.ts';

const DEFAULT_PORT = 4380;

const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
  darwin: ['open'],
};

type Options = Omit<DeskOptions, 'port'> & { port?: number };

/** The address has been printed, so a computer that has no browser to open loses nothing. */
function openBrowser(url: string): void {
  const [program = 'xdg-open', ...args] = OPENERS[process.platform] ?? [];
  spawn(program, [...args, url], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}

export function define(command: Command, lang: Lang, t: Translate): void {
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
      const { startDesk } = await import('../desk/server.ts');
      const address = { host: '127.0.0.1', port: options.port, defaultPort: DEFAULT_PORT };
      const { url, data } = await listen((port) => startDesk({ ...options, dir, port }), address);
      console.log(t(say('desk.running', { data, url })));
      // A script that reads the address has no use for a browser.
      if (open && process.stdout.isTTY) openBrowser(url);
    });
}
