import type { evidence as zh } from '../zh/evidence.ts';

export const evidence: Record<keyof typeof zh, string> = {
  'void.struck': 'Struck out, with a reason under 作废',
  'void.condition': '{name} was {observed} on {day}, against {limit}, so that day’s test is void',
  'void.repeated': '{stage} was found not valid on {day}, and this item was repeated',
  'void.backup': 'Not a record of the backup sample, which was taken on {since}',
  'row.counted': 'Counted in {stage} on {day}',
  'row.later': 'Dated after this event',
  'row.afterEvent': 'Dated after {stage} was judged on {day}',
  'row.notJudgedYet': '{stage} has not been judged',
  'row.otherSample': 'Sample {serial} is not the one in use',
  'row.unused': 'The outline does not ask this of this machine',
  'row.empty': 'It holds nothing to judge',
  'row.instrument': 'Checked by each stage, on the day of its event',
  'row.taken': 'Taken on its date',
  'row.notTaken': 'Not taken yet',
  'row.lines': '{file}, line {lines}',
};
