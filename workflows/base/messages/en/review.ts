import type { review as zh } from '../zh/review.ts';

export const review: Record<keyof typeof zh, string> = {
  'review.close-pass': '{item} is {observed}, against {requirement}.',
  'review.same-person': '{name} logged both a test ({tests}) and an approval ({approvals}).',
  'review.same-series': 'A series of {item} readings is also in another dossier.',
  'review.same-series-many': 'A series of {item} readings is also in {count} other dossiers.',
  'review.changed-in': 'The report was issued in commit {issued}, and its evidence was changed in commit {changed}.',
  'review.changed-uncommitted':
    'The report was issued in commit {issued}. Its evidence has changed since, and there are uncommitted edits.',
  'review.changed-later': 'The report was issued in commit {issued}, and its evidence has changed since.',
  'review.changed-verdict': '{change} The verdict went from “{then}” to “{now}”.',
  'review.no-verdict': 'None',
  'review.missed': '{task} was due by {due}, and was done on {done}.',
  'review.overdue': '{task} was due by {due}, and has not been done.',
  'review.reappraisal': 'On {date}, {item} changed from {certified} to {changedTo}, beyond what the outline allows.',
  'review.alternative': 'On the other reading of {clause}, {stage} would be “{outcome}” and the verdict would differ.',
  'review.warning': '{file}, line {line}: {message}',
};
