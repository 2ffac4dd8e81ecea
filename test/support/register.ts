import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { accept, cover, fail, failableStages, orchard, peanut, rice, subsoiler, type Records } from './dossiers.ts';
import { Dice } from './dossiers/dice.ts';
import { firm } from './dossiers/names.ts';
import { workday } from './dossiers/workdays.ts';

export interface RegisterOptions {
  count: number;
  seed?: number;
  /** 公开范围: `certified` is 获证产品, and `all`, the default, is 全部. */
  scope?: 'certified' | 'all';
}

const LAST_DAY = '2026-11-30';

export function writeStation(dataDir: string, scope: RegisterOptions['scope'] = 'all'): void {
  const lines = [
    '项目,内容',
    '机构名称,示例农业机械试验鉴定站',
    '网址,https://example.org/nongjian/',
    `公开范围,${scope === 'all' ? '全部' : '获证产品'}`,
    '示例数据,是',
  ];
  mkdirSync(dataDir, { recursive: true });
  writeFileSync(join(dataDir, 'station.csv'), `${lines.join('\n')}\n`);
}

/** Writes a dossier under `appraisals/<year>/<id>/`, and returns that folder. */
export function writeDossier(dataDir: string, records: Records): string {
  return records.write(join(dataDir, 'appraisals', records.day('申请').slice(0, 4), records.id));
}

/** Writes a station and `count` dossiers, and returns their folders. A larger register starts with a smaller one. */
export function writeRegister(dataDir: string, { count, seed = 1, scope }: RegisterOptions): string[] {
  writeStation(dataDir, scope);
  return Array.from({ length: count }, (_, index) => writeDossier(dataDir, variedDossier(index, seed)));
}

/** The register's dossier at `index`, free of errors. About four in five have had a certificate. */
export function variedDossier(index: number, seed = 1): Records {
  const dice = new Dice(seed * 1_000_003 + index);
  const records = product(index, seed, dice);
  const fate = dice.int(1, 100);
  if (fate <= 11) return fail(records, dice.pick(failableStages(records)));
  if (fate <= 18) return records.until(dice.pick(records.rows('log').slice(0, -1))['事件']!);
  if (fate <= 20) return records.until('一致性检查').log('终止', { note: '生产者撤回申请' });
  return afterIssue(records, dice);
}

function product(index: number, seed: number, dice: Dice): Records {
  // A producer has about three products, however large the register grows.
  const producer = firm(seed * 7919 + dice.int(0, Math.floor(index / 1.5)));
  const options = {
    seed: dice.int(1, 2 ** 30),
    serial: index + 1,
    applied: workday('2022-06-01', dice.int(0, 1040)),
    series: dice.int(0, 9) < 2 ? '' : `${dice.pick([...'ABCDEFGHJKLMNPRSTW'])}${dice.int(1, 999)}`,
    ...producer,
  };
  const usual = dice.int(0, 2) > 0;
  if (index % 4 === 0) {
    const records = orchard(options);
    return dice.int(0, 9) > 0
      ? records
      : accept(records, '性能试验', {
          施肥均匀性变异系数: dice.text(12, 30, 1),
          开沟深度稳定性系数: dice.text(88, 97, 1),
        });
  }
  if (index % 4 === 1) return rice({ ...options, variant: usual ? '摆盘播土机' : '摆盘机' });
  if (index % 4 === 2) return subsoiler({ ...options, shanks: dice.int(2, 8) });
  const rows = dice.pick([2, 4, 4, 6, 6, 8, 12]);
  const records = peanut({ ...options, rows, variant: usual ? '带施肥功能' : '不带施肥功能' });
  return rows > 4 && rows <= 10 && dice.int(0, 2) === 0 ? cover(records, 4) : records;
}

function afterIssue(records: Records, dice: Dice): Records {
  const issued = records.day('发证');
  const later = workday(issued, dice.int(20, 400));
  const fate = dice.int(1, 100);
  if (later > LAST_DAY) return records;
  if (fate <= 3) return records.log('撤销', { date: later, note: '监督抽查不合格' });
  if (fate <= 6) return records.log('注销', { date: later, note: '生产者申请注销' });
  if (fate <= 11) {
    const producer = records.get('application', '生产者').replace('有限公司', '股份有限公司');
    return records.log('换证', { date: later, note: `生产者=${producer}` });
  }
  // 680 working days are about 33 months: within the last six of a three-year term.
  const renewal = workday(issued, 680);
  const special = records.tables.innovation !== undefined;
  return fate <= 55 && special && renewal <= LAST_DAY ? records.log('注册', { date: renewal }) : records;
}
