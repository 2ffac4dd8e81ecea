import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, type LaunchOptions } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe', 'msedge.exe'];
const QUIET = ['--disable-background-networking', '--disable-component-update', '--disable-quic', '--disable-sync'];
const { resolve } = createRequire(import.meta.url);

function onPath() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** The Linux build in @sparticuz/chromium, with its own libnss3 and with the documents' Chinese font. */
async function bundled(): Promise<LaunchOptions> {
  const { default: packed } = await import('@sparticuz/chromium');
  const home = join(dirname(resolve('@sparticuz/chromium')), '..', '..');
  // The package unpacks its libraries only on Amazon's hosts, and does not export the function that does it.
  const { inflate } = await import(pathToFileURL(join(home, 'build', 'esm', 'lambdafs.js')).href);
  const [executablePath, libraries] = await Promise.all([
    packed.executablePath(),
    inflate(join(home, 'bin', 'al2023.tar.br')),
  ]);
  const noto = dirname(resolve('@expo-google-fonts/noto-sans-sc/package.json'));
  const fonts = join(tmpdir(), 'nongjian-test-fonts');
  mkdirSync(fonts, { recursive: true });
  const folders = ['400Regular', '700Bold'].map((weight) => `<dir>${join(noto, weight)}</dir>`).join('');
  writeFileSync(join(fonts, 'fonts.conf'), `<fontconfig>${folders}<cachedir>${fonts}</cachedir></fontconfig>`);
  const path = [join(libraries, 'lib'), process.env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter);
  return { executablePath, env: { ...process.env, LD_LIBRARY_PATH: path, FONTCONFIG_PATH: fonts } };
}

/** NONGJIAN_BROWSER (a path, or `bundled`), else a browser on PATH, else the bundled one. Nothing is downloaded. */
export async function launchOptions(): Promise<LaunchOptions> {
  const executablePath = process.env.NONGJIAN_BROWSER || onPath() || 'bundled';
  return { ...(executablePath === 'bundled' ? await bundled() : { executablePath }), args: QUIET };
}

export async function launchBrowser() {
  return chromium.launch(await launchOptions());
}
