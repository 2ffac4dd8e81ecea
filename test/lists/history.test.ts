import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shift } from '../../workflows/base/calendar/day.ts';
import { certificateRecord } from '../../workflows/station/certificates/of-dossier.ts';
import { asRegister, exportedRecord } from '../../workflows/station/certificates/register.ts';
import { Lookup } from '../../workflows/station/lists/batch/lookup.ts';
import { readLists } from '../../workflows/station/lists/read.ts';
import { appraisalOf, builtIn } from '../rules/judge.ts';
import { orchard } from '../support/dossiers.ts';
import { sources } from '../tables/support.ts';
import { checkTable } from './support.ts';

// A certificate's life is lived here one day at a time, and `lookup` must give the same answers from its records.

const AS_OF = '2040-01-01';
const after = (day, days) => shift(day, { days });
const story = fc.array(
  fc.record({
    wish: fc.constantFrom('注册', '注册', 'rename', 'add', '撤销', '注销', '恢复'),
    gap: fc.oneof(fc.integer({ min: 1, max: 900 }), fc.constant(0)),
  }),
  { maxLength: 6 },
);

/** Lets happen what the rules allow of the wishes. A gap of 0 waits for the last weeks of the term. */
function live(wishes, { issuedOn, validUntil, model, years, isListed }) {
  let now = { date: issuedOn, event: '发证', validUntil, model, models: [model], covered: [], isEnded: false };
  const states = [now];
  for (const { wish, gap } of wishes) {
    const date = gap ? after(now.date, gap) : after(now.validUntil, -20);
    const isLate = date > now.validUntil;
    let change;
    if (date <= now.date || date >= AS_OF || now.isEnded !== (wish === '恢复')) continue;
    if (wish === '注册' && isLate && isListed) change = { validUntil: after(shift(date, { years }), -1) };
    else if (wish === '注册' && !isLate && gap === 0) change = { validUntil: shift(now.validUntil, { years }) };
    else if (wish === 'rename' && !isLate && now.model === model)
      change = { event: '换证', model: `${model}(G4)`, models: [...now.models, `${model}(G4)`] };
    else if (wish === 'add' && !isLate && isListed) {
      const added = `1GQN-${100 + states.length}`;
      change = { event: '换证', covered: [...now.covered, added], models: [...now.models, added] };
    } else if (/撤销|注销|恢复/.test(wish)) change = { isEnded: wish !== '恢复' };
    if (change) states.push((now = { ...now, event: wish, date, ...change }));
  }
  return states;
}

/** Asks about each model on the days around every event and expiry. Gives how many answers were definite, of how many. */
async function compare(states, record, number) {
  const lookup = new Lookup((text) => text);
  const exported = exportedRecord(record, { name: '示例站', url: null });
  lookup.add(asRegister({ asOf: AS_OF, certificates: [JSON.parse(JSON.stringify(exported))] }).certificates[0]);
  const days = [...new Set(states.flatMap(({ date, validUntil }) => [date, validUntil]))]
    .flatMap((day) => [-1, 0, 1].map((apart) => after(day, apart)))
    .filter((day) => day <= AS_OF);
  const asked = days.flatMap((day) => ['', ...states.at(-1).models].map((model) => ({ day, model })));
  const rows = asked.map(({ day, model }) => `${number},${model},${day}`);
  const { answers } = await checkTable(['证书编号,产品型号,购机日期', ...rows].join('\n'), lookup, AS_OF);
  let definite = 0;
  for (const [index, { day, model }] of asked.entries()) {
    const then = states.findLast(({ date }) => date <= day);
    const isCovered = then && !then.isEnded && day <= then.validUntil && (!model || then.models.includes(model));
    // The days between an ending and its 恢复 are for a person to decide. So is a list's first covered model, before it came.
    const mayAsk = (then?.isEnded && then !== states.at(-1)) || (then?.covered.length === 0 && /^1GQN-1/.test(model));
    const { outcome } = answers[index];
    const expected = [isCovered ? 'certified' : 'not-certified', ...(mayAsk ? ['unsure'] : [])];
    expect(expected, `${rows[index]} ${JSON.stringify(states)}`).toContain(outcome);
    definite += Number(outcome !== 'unsure');
  }
  return definite;
}

test('lists, in any order and with short rows, give the answers of a day-by-day model', async () => {
  const start = { issuedOn: '2020-03-15', validUntil: '2025-03-14', model: '1GQN-230', years: 5, isListed: true };
  let definite = 0;
  const property = fc.asyncProperty(story, fc.boolean(), async (wishes, isReversed) => {
    const states = live(wishes, start);
    const files = states.map(({ date, event, validUntil, model, covered }, index) => {
      const changed = [event === '注册' ? validUntil : '', ...(event === '换证' ? [model, covered.join('、')] : [])];
      const text =
        index === 0
          ? `证书编号,产品名称,产品型号,生产者,发证日期,有效期至\nT1,旋耕机,${model},示例农机,${date},${validUntil}`
          : `证书编号,状态,日期,有效期至,产品型号,涵盖机型\nT1,${event},${date},${changed}`;
      return [`list-${isReversed ? 9 - index : index}.csv`, text];
    });
    const { certificates, problems } = await readLists(sources(Object.fromEntries(files.sort())), { asOf: AS_OF });
    expect(problems).toEqual([]);
    definite += await compare(states, certificates[0], 'T1');
  });
  await fc.assert(property, { seed: 25, numRuns: 200 });
  expect(definite).toBeGreaterThan(3000);
});

test('so do dossiers', async () => {
  const { certificate: first } = await appraisalOf(orchard());
  const start = { ...first, years: 3, isListed: false };
  let definite = 0;
  const property = fc.asyncProperty(story, async (wishes) => {
    const states = live(wishes, start);
    const records = orchard();
    for (const { date, event, model } of states.slice(1))
      records.log(event, {
        date,
        note: event === '换证' ? `产品型号=${model}` : event === '注册' ? '' : '第25条第1项',
      });
    const appraisal = await appraisalOf(records, AS_OF);
    expect(appraisal.problems.filter(({ severity }) => severity === 'error')).toEqual([]);
    definite += await compare(states, certificateRecord(appraisal, builtIn), first.number);
  });
  await fc.assert(property, { seed: 25, numRuns: 80 });
  expect(definite).toBeGreaterThan(1000);
});
