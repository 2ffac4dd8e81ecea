import { spawn } from 'node:child_process';
import type { Command } from 'commander';
import { type Lang, Refusal, say } from '../../base/messages/index.ts';
import { listen } from './listen.ts';
import { portNumber, type Translate, wholeNumber } from './options.ts';
import type { SharedFlags } from './shared-desk.ts';

const DEFAULT_PORT = 4380;

const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
  darwin: ['open'],
};

type Options = SharedFlags & { open: boolean; shared?: boolean; resetPassword?: string };

/** These mean nothing to a desk of one computer. */
const ONLY_SHARED = ['host', 'name', 'cert', 'key', 'accounts', 'idle'] as const;

/** The address has been printed, so a computer that has no browser to open loses nothing. */
function openBrowser(url: string): void {
  const [program = 'xdg-open', ...args] = OPENERS[process.platform] ?? [];
  spawn(program, [...args, url], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}

async function runDesk(flags: SharedFlags, t: Translate): Promise<string> {
  const stray = ONLY_SHARED.find((flag) => flags[flag] !== undefined);
  if (stray) throw new Refusal(say('shared.onlyShared', { option: `--${stray}` }));
  const { startDesk } = await import('../desk/server.ts');
  const address = { host: '127.0.0.1', port: flags.port, defaultPort: DEFAULT_PORT };
  const { url, data } = await listen((port) => startDesk({ ...flags, port }), address);
  console.log(t(say('desk.running', { data, url })));
  return url;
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
    .option('--shared', t(say('shared.about')))
    .option('--host <address>', t(say('shared.host')))
    .option('--name <name>', t(say('shared.name')), (name, names: string[] = []) => [...names, name])
    .option('--cert <file>', t(say('shared.cert')))
    .option('--key <file>', t(say('shared.key')))
    .option('--accounts <dir>', t(say('shared.accounts')))
    .option('--idle <minutes>', t(say('shared.idle')), wholeNumber)
    .option('--reset-password <name>', t(say('shared.resetPassword')))
    .addHelpText('after', `\n${t(say('desk.help'))}`)
    .action(async (dir: string | undefined, { open, shared, resetPassword, ...options }: Options) => {
      const flags = { ...options, dir };
      if (resetPassword !== undefined) return (await import('./shared-desk.ts')).resetPassword(flags, resetPassword, t);
      const url = await (shared ? (await import('./shared-desk.ts')).runSharedDesk : runDesk)(flags, t);
      // A script that reads the address has no use for a browser.
      if (open && process.stdout.isTTY) openBrowser(url);
    });
}
