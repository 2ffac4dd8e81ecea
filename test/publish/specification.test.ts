import { expect, test } from 'vitest';
import { publicAppraisal } from '../../workflows/judge/appraisal/editions/public.ts';
import { appraiseWithTrail } from '../../workflows/judge/appraisal/trace.ts';
import { certifiedValues } from '../../workflows/publish/pages/specification.ts';
import { openLibrary, readDossier } from '../../workflows/index.ts';
import { AS_OF, peanut, type Records } from '../support/dossiers.ts';

const { library } = openLibrary();
const POWER = '配套动力范围';

/** The outline lets each end of this range move by 10 %. */
function changed(...changes: [day: string, to: string, reason?: string][]) {
  const rows = changes.map(([日期, 变更后, 原因 = '自主']) => ({ 日期, 项目: POWER, 单位: 'kW', 变更后, 原因 }));
  return peanut()
    .design(POWER, '50～70')
    .add('changes', ...rows);
}

async function marks(records: Records) {
  const dossier = await readDossier({ id: records.id, files: records.files() }, library);
  const shown = publicAppraisal(appraiseWithTrail(dossier, AS_OF));
  expect(shown.changes).toHaveLength(records.rows('changes').length);
  return certifiedValues(shown, shown.changes).filter((value) => value.changed);
}

test('a change that needs nothing is marked from its own day, beside the certified value', async () => {
  expect(await marks(changed(['2026-03-02', '52～75']))).toEqual([
    { item: POWER, unit: 'kW', value: '50～70', changed: { to: '52～75 kW', since: '2026-03-02', confirmed: false } },
  ]);
});

test('a change that needs confirmation is marked only once it has had it', async () => {
  const records = changed(['2026-03-02', '60～90', '法规']);
  expect(await marks(records)).toEqual([]);
  records.log('变更确认', { date: '2026-03-20', note: POWER });
  expect(await marks(records)).toMatchObject([{ changed: { to: '60～90 kW', since: '2026-03-20', confirmed: true } }]);
});

test('the latest lawful change stands, whatever unlawful one follows it', async () => {
  const records = changed(['2026-03-02', '51～71'], ['2026-04-01', '52～72'], ['2026-05-06', '60～90']);
  expect(await marks(records)).toMatchObject([{ changed: { to: '52～72 kW' } }]);
});

test('nothing is marked after a return to the certified value, or for an item in free words', async () => {
  const records = changed(['2026-03-02', '52～75'], ['2026-04-01', '50～70']);
  records.add('changes', { 日期: '2026-05-06', 项目: '油漆颜色', 单位: '/', 变更后: '张三选的红色', 原因: '自主' });
  expect(await marks(records)).toEqual([]);
});
