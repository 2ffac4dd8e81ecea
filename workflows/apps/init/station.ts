import { existsSync, lstatSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'csv-stringify/sync';
import { makeParent } from '../../base/disk/index.ts';
import { PACKAGE_ROOT } from '../../base/package.ts';
import { openGit } from '../../station/git/open.ts';
import { findRepository } from '../../station/git/repository.ts';
import { GIT_IGNORE } from '../../station/git/save.ts';
import { packSelf, type TemplateCompiler } from './pack.ts';

export interface NewStation {
  name: string;
  url: string;
}

export interface Started {
  written: string[];
  /** Files that were there already, and were left as they were. */
  kept: string[];
  /** `enclosed` is a folder further down in an existing repository. */
  repository: 'created' | 'existing' | 'enclosed';
}

const ATTRIBUTES = [
  '# 记录按原样保存：git 不改动其换行符和编码。',
  '/data/** -text',
  '/tool/*.tgz binary',
  '/outlines/** text=auto eol=lf',
];

/** A manifest of its own leaves the station's folder free to be, or not to be, an npm project. */
const TOOL = {
  private: true,
  dependencies: { nongjian: 'file:nongjian.tgz' },
  allowScripts: { node: true, esbuild: true },
};

function starterFiles(
  { name, url }: NewStation,
  compileTemplates: TemplateCompiler,
): Record<string, () => Promise<Uint8Array> | Uint8Array | string> {
  const template = (file: string): Uint8Array => readFileSync(join(PACKAGE_ROOT, 'workflows/apps/init/files', file));
  const station = [
    ['项目', '内容'],
    ['机构名称', name],
    ['网址', url],
    ['公开范围', '获证产品'],
    ['示例数据', '否'],
  ];
  return {
    // Without the mark, Excel on Chinese Windows opens UTF-8 as GBK.
    'data/station.csv': () => stringify(station, { bom: true, record_delimiter: 'windows' }),
    'data/appraisals/.gitkeep': () => '',
    'outlines/.gitkeep': () => '',
    'README.md': () => template('README.md'),
    '.gitignore': () => GIT_IGNORE,
    '.gitattributes': () => `${ATTRIBUTES.join('\n')}\n`,
    '.github/workflows/register.yml': () => template('register.yml'),
    'tool/package.json': () => `${JSON.stringify(TOOL, null, 2)}\n`,
    'tool/nongjian.tgz': () => packSelf(compileTemplates),
  };
}

async function startRepository(dir: string): Promise<Started['repository']> {
  if (existsSync(join(dir, '.git'))) return 'existing';
  if (await findRepository(dir)) return 'enclosed';
  await (await openGit(dir)).create();
  return 'created';
}

/** Writes whichever files of a station's data repository `dir` lacks. */
export async function startStation(
  dir: string,
  details: NewStation,
  compileTemplates: TemplateCompiler,
): Promise<Started> {
  const [written, kept]: [string[], string[]] = [[], []];
  for (const [path, content] of Object.entries(starterFiles(details, compileTemplates))) {
    const file = join(dir, path);
    makeParent(file);
    if (lstatSync(file, { throwIfNoEntry: false })) kept.push(path);
    else {
      writeFileSync(file, await content(), { flag: 'wx' });
      written.push(path);
    }
  }
  return { written, kept, repository: await startRepository(dir) };
}
