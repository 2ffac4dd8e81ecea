import { asRegister } from '../../workflows/station/certificates/register.ts';
import { readPurchases } from '../../workflows/station/lists/batch/pages.ts';
import { questionsOf } from '../../workflows/station/lists/batch/questions.ts';
import { answerRow } from '../../workflows/station/lists/batch/unread.ts';
import { sources } from '../tables/support.ts';

/** A certificate as `register.json` has it. */
export const record = (number, model, more = {}) => ({
  ...{ number, model, status: 'valid', product: '旋耕机', coveredModels: [], producer: '示例农业机械有限公司' },
  ...{ formerProducers: [], address: '', kind: '推广', outline: { draft: false }, ended: null },
  ...{ issuedOn: '2023-01-01', validUntil: '2027-12-31', url: `https://station.example/certificates/${number}/` },
  ...more,
});

export const registerOf = (certificates) =>
  asRegister({ station: '示例站', asOf: '2026-01-15', sample: true, certificates })!;

/** Answers a table of purchases. `brief` has each row's outcome, certificate and first reason. */
export async function checkTable(content, lookup, asOf, choices = new Map()) {
  const table = questionsOf(await readPurchases(sources({ table: content })[0]), choices);
  const answers = table.questions.map((question) => answerRow(question, table, lookup, { asOf, today: asOf }));
  const brief = answers.map(({ outcome, record, reasons }) =>
    [outcome, record?.number, reasons[0].key.split('.').at(-1)].filter(Boolean).join(' '),
  );
  return { table, answers, brief };
}
