import { times } from './judge.ts';

/** These are twenty weighings of the orchard's fertiliser. The even ones meet the limit, and the uneven ones miss it. */
export const EVEN = times(20, 250);
export const UNEVEN = [...times(10, 20), ...times(10, 480)];

/** The subsoiler's cover of vegetation is worked out from this pair of weighings. */
export const [ABOVE, BELOW] = ['地表以上植被质量', '地表以下植被质量'];

/** The fictional dossiers are tested in April 2025. */
export const on = (day: number) => ({ 日期: `2025-04-${day}` });

export const repair = (minutes: number, cells = {}) => ({
  来源: '生产查定',
  级别: '一般',
  排除时间: String(minutes),
  单位: 'min',
  ...cells,
});
