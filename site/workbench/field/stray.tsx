import type { VNode } from 'preact';
import { setCell } from '../../../workflows/entry/field/edits.ts';
import { field } from '../../labels/field.ts';
import { Field, Form, type Values } from '../../ui/form.tsx';
import { pathTo } from '../../ui/route.ts';
import { t } from '../../ui/words.ts';
import type { InTest } from './readings.tsx';
import { TakenRow } from './taken.tsx';

/** Shows the readings of an item that the outline no longer has, and moves them to the item that the user names. */
export function Stray({ test, outline, name, rows }: InTest & { name: string; rows: number[] }): VNode {
  const move = async ({ item = '' }: Values): Promise<void> => {
    const moved = await test.edit((notebook) =>
      rows.forEach((row) => setCell(notebook, { table: 'measurements', row }, '项目', item, test.day)),
    );
    if (moved) location.replace(pathTo(test.stored.id, 'readings', item));
  };
  return (
    <section class="pad" aria-label={name}>
      <div class="pad-title">
        <a href={pathTo(test.stored.id, 'readings')}>{t(field.back)}</a>
        <h2>{name}</h2>
      </div>
      <div class="pad-taken" tabIndex={0}>
        {rows.map((row) => (
          <TakenRow key={row} {...{ test, outline, row }} />
        ))}
      </div>
      <Form submit={move} buttons={<button>{t(field.move)}</button>}>
        <Field
          name="item"
          label={field.moveTo}
          options={outline.readings.map((each) => [each.name, `${each.name} ${each.unit.text}`])}
          required
        />
      </Form>
    </section>
  );
}
