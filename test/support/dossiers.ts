/**
 * Fictional dossiers, complete, passing and certified until a test edits them:
 *
 *   orchard().readings('风速', 3.1).until('性能试验').files()
 *   peanut({ seed: 7, rows: 12 }).set('safety', '6.3.1.2', '不符合').until('送达报告').write(dir)
 *
 * The same options give the same bytes. With the default dates, the certificate is valid on `AS_OF`.
 */
import type { Options } from './dossiers/common.ts';
import type { Records } from './dossiers/records.ts';
import { orchard } from './dossiers/orchard.ts';
import { peanut } from './dossiers/peanut.ts';
import { rice } from './dossiers/rice.ts';
import { subsoiler } from './dossiers/subsoiler.ts';

export { accept, cover, fail, failableStages } from './dossiers/situations.ts';
export { orchard, peanut, rice, subsoiler, type Options, type Records };

export const AS_OF = '2026-12-20';

/** A builder for each outline and variant. */
export const VARIANTS = {
  orchard: (options?: Options) => orchard(options),
  'rice with soil': (options?: Options) => rice(options),
  'rice without soil': (options?: Options) => rice({ ...options, variant: '摆盘机' }),
  'peanut with fertiliser': (options?: Options) => peanut(options),
  'peanut without fertiliser': (options?: Options) => peanut({ ...options, variant: '不带施肥功能' }),
  subsoiler: (options?: Options) => subsoiler(options),
};
