import type { publish as zh } from '../zh/publish.ts';

export const publish: Record<keyof typeof zh, string> = {
  'publish.build': 'Build the reports, the certificates and the public register',
  'publish.build-out': 'the folder for the site',
  'publish.build-at': "build from the data and the station's outlines at this git commit",
  'publish.build-keep-going':
    'despite errors, publish what is sound, what was issued, and every ending; then exit with status 1',
  'publish.build-workers': 'threads at work (default: by the cores and the size of the job)',
  'publish.build-cache': 'the cache folder, which is never to be published',
  'publish.build-help':
    'Examples:\n  nongjian build\n  nongjian build --data data --out public --as-of 2026-06-30\n  nongjian build --at v2025 --as-of 2025-12-31 --out archive-2025\n\nOnly what has changed is made again. With errors in the data it lists them all, exits with\nstatus 1 and leaves the last site as it was. Give a daily build --keep-going, so that no error\nholds back a revocation or an expiry.',
  'publish.step-wait': 'Waiting for another build of {out} to end…',
  'publish.step-read': 'Reading {data}',
  'publish.step-templates': 'Preparing the page templates',
  'publish.step-dossiers': 'Dossiers and their documents: {finished}/{total}',
  'publish.step-register': 'Lists, search index and exports',
  'publish.step-replace': 'Putting the new site in place',
  'publish.edition-all': "auditors' edition (公开范围: 全部)",
  'publish.edition-certified': 'public edition (公开范围: 获证产品)',
  'publish.built': 'Built {out}: {edition}, as of {asOf}, {files} files.',
  'publish.built-counts': 'Dossiers: {dossiers}. Published: {published}. Unchanged: {reused}.',
  'publish.built-warnings': 'Warnings: {warnings}. nongjian check lists them.',
  'publish.stopped': 'Errors in the data: {errors}. Nothing was built, and {out} is as it was.',
  'publish.kept-going':
    'Errors in the data: {errors}. {out} is up to date, but of a dossier with errors it holds only what was issued.',
  'publish.dossier-failed':
    'The program failed on this dossier ({cause}). That is a fault of the program: please report it with the dossier. Run again without --keep-going for the details.',
  'publish.cache-not-saved':
    'The site is built, but the cache was not saved, so the next build will be slower: {cause}',
  'publish.no-templates': 'The page templates in {dir} are missing, damaged or edited. Install nongjian again.',
  'publish.bad-workers': '--workers takes a whole number from 1 to {most}, not "{text}".',
  'publish.no-data': 'There is no data folder at {dir}. Name one with --data, or start one with nongjian init.',
  'publish.overlap':
    'The output folder {out} overlaps {other}. The site must stand apart from the data, the outlines and the cache: choose another --out.',
  'publish.working-folder':
    'The working folder is inside the output folder {out}, which a build replaces whole. Run the command from outside it.',
  'publish.out-is-file': '{out} is a file, not a folder. Choose another --out.',
  'publish.not-ours':
    '{out} is not empty and nongjian did not make it, so it was left alone. Give --out a new or empty folder.',
  'publish.marker-damaged':
    'The list of files in {out}, {marker}, is damaged, so your own files cannot be told from the built ones. Take yours out, delete the folder and build again.',
  'publish.came-late':
    'The new site is in {out}. The last one held a file of yours at a path that the new one needs. That file is now {file}. Move it away and build again.',
  'publish.in-the-way':
    'nongjian did not make {file}, and the new site needs that path. Move it away and build again. The last site is as it was.',
  'publish.clash':
    'Two things would be published as {path}. Look for ids or numbers that differ only in letter case. The last site is as it was.',
  'publish.overtaken': 'This build stalled, and another took over {out}. Run it again.',
  'publish.disk-full': 'The disk is full. The last site is as it was. Free some space and build again.\n{cause}',
  'publish.cannot-write':
    'The system refused a file operation. The last site is as it was. Check that the output folder, its parent and the cache can be written, and that no program holds them open.\n{cause}',
  'publish.serve': 'Preview the built site on this computer',
  'publish.serve-out': 'the folder that build made',
  'publish.serve-port': 'the port (default: {port}, or any free one if that is taken)',
  'publish.serve-base': 'the sub-path to serve the site under',
  'publish.serve-host': 'the address to listen on; by default only this computer can connect',
  'publish.serve-help':
    'Examples:\n  nongjian serve\n  nongjian serve --out public --port 8080 --base /nongjian/\n\nA new build shows on reloading the page, with no restart.',
  'publish.serving': 'Serving {dir} at {url}\nPress Ctrl+C to stop.',
  'publish.no-site': 'There is no site in {dir}. Run nongjian build first, or name its folder with --out.',
  'publish.bad-port': '--port takes a whole number from 0 to 65535, not "{text}".',
  'publish.cannot-listen': 'Cannot listen on {host}, port {port} ({code}). Choose another --port or --host.',
};
