import { expect, test } from 'vitest';
import { peanut, subsoiler } from '../support/dossiers.ts';
import { digestsIn, Station } from './station.ts';

/** Issues two reports, corrects one vote and one answer, and builds the public edition. `place` is that person's row. */
async function correctedAt(place: number) {
  const [panel, survey] = [peanut({ seed: 3 }), subsoiler({ seed: 2 })];
  const [votes, users] = [panel.rows('innovation'), survey.rows('survey')];
  const [vote, user] = [Object.assign(votes[0]!, { 具有创新性: '否' }), Object.assign(users[0]!, { 满意度: '3' })];
  for (const row of votes.slice(1)) row['具有创新性'] = '是';
  for (const rows of [votes, users]) rows.splice(place, 0, rows.shift()!);
  const station = new Station().public().save(panel, survey);
  expect(await station.run('issue')).toMatchObject({ status: 0 });

  vote['具有创新性'] = '是';
  user['满意度'] = '5';
  const edited = await station.save(panel).check(panel);
  station.save(panel.log('更正报告', { note: '誊写有误' }), survey.log('更正报告', { note: '誊写有误' }));
  expect(await station.build()).toMatchObject({ status: 0 });
  const page = ({ id }: { id: string }, path = '') =>
    station.published(`appraisals/${id}/${path}index.html`).toString();
  return { files: digestsIn(station.site), edited, panel, survey, page };
}

test('no byte of the public edition tells whose vote or answer was given, or corrected', async () => {
  const [first, other] = [await correctedAt(0), await correctedAt(3)];
  const { files, page, panel, survey } = first;
  expect(Object.keys(files)).toEqual(
    expect.arrayContaining([`appraisals/${survey.id}/issued.json`, `appraisals/${panel.id}/report-1.pdf`]),
  );
  expect(other.files).toEqual(files);

  expect(page(panel, 'records/')).toContain(`<b>是</b><span class="zh">（${panel.rows('innovation').length} 人）`);
  expect(page(survey)).toContain('href="records/#survey"');
  expect(page(survey).split('id="revision-2"')[1]).toMatch(/用户满意度.*用户调查.*不公开/s);
  // The station itself is still told what the row said.
  expect(other.edited.problems).toContainEqual(
    expect.objectContaining({ line: 5, message: expect.stringContaining('否') }),
  );
});
