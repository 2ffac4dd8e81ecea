import type { VNode } from 'preact';
import { fold } from '../../../workflows/base/text/fold.ts';
import type { GroupCount, Tally } from '../../../workflows/entry/field/needs.ts';
import type { ReadingProgress } from '../../../workflows/entry/field/progress.ts';
import { field } from '../../labels/field.ts';
import { ask, Field } from '../../ui/form.tsx';
import { Button, Notice } from '../../ui/parts.tsx';
import { t } from '../../ui/words.ts';
import { Chip } from './parts.tsx';

/** The next reading goes to this sample and this group. */
export interface Chosen {
  sample: string;
  group: string;
}

const isOpen = ({ found, least }: GroupCount): boolean => least === null || found < least;

/** Says whether a reading may name no sample. */
export function isShared({ reading, tallies }: ReadingProgress): boolean {
  return reading.role === 'condition' || tallies.every(({ sample, groups }) => !sample && groups.length > 0);
}

export function tallyOf({ tallies }: ReadingProgress, sample: string): Tally | undefined {
  return tallies.find((each) => each.sample === sample) ?? tallies[0];
}

export function isOffered(tally: Tally | undefined, name = ''): boolean {
  return tally?.groups.some(({ group }) => fold(group) === fold(name)) ?? false;
}

export function firstOpen(now: ReadingProgress): Chosen {
  const open = now.tallies.find(({ groups }) => groups.some(isOpen)) ?? now.tallies[0];
  return {
    sample: isShared(now) ? '' : (open?.sample ?? ''),
    group: (open?.groups.find(isOpen) ?? open?.groups[0])?.group ?? '',
  };
}

interface Props extends Chosen {
  now: ReadingProgress;
  samples: readonly string[];
  choose: (chosen: Chosen) => void;
}

/** The sample and the group change only when the user says so. */
export function SeriesChips({ now, samples, sample, group, choose }: Props): VNode {
  const tally = tallyOf(now, sample);
  const offered = tally?.groups ?? [];
  const groups = isOffered(tally, group)
    ? offered
    : [...offered, { group, found: 0, least: offered[0]?.least ?? null }];
  const sampleChip = (serial: string): VNode => {
    const own = now.tallies.find((each) => each.sample === serial)?.groups;
    return (
      <Chip
        isPressed={serial === sample}
        kind={own && !own.some(isOpen) ? 'done' : ''}
        act={() => choose({ sample: serial, group: own?.find(isOpen)?.group ?? group })}
      >
        {t(serial || field.everySample)}
      </Chip>
    );
  };
  const groupChip = (count: GroupCount): VNode => (
    <Chip
      isPressed={fold(count.group) === fold(group)}
      kind={isOpen(count) ? '' : 'done'}
      act={() => choose({ sample, group: count.group })}
    >
      {count.group || '—'} <small>{`${count.found}/${count.least ?? '?'}`}</small>
    </Chip>
  );
  const add = async (): Promise<void> => {
    const body = <Field name="name" label={field.groupName} required />;
    const name = (
      await ask({ title: field.addGroup, initial: { name: String(groups.length + 1) }, body })
    )?.name?.trim();
    if (name) choose({ sample, group: name });
  };
  return (
    <>
      {samples.length > 0 && now.reading.role !== 'target' && (
        <div class="chips">
          <small>{t(field.sample)}</small>
          {[...(isShared(now) ? [''] : []), ...samples].map(sampleChip)}
        </div>
      )}
      {Boolean(now.reading.leastGroups) && (
        <div class="chips">
          <small>{t(field.group)}</small>
          {groups.map(groupChip)}
          <Button kind="quiet" act={add}>
            {t(field.addGroup)}
          </Button>
        </div>
      )}
      {offered.some(isOpen) && offered.some((each) => each.group === group && !isOpen(each)) && (
        <Notice tone="good">{t(field.groupDone)}</Notice>
      )}
    </>
  );
}
