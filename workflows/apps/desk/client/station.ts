import { words } from '../../../base/messages/zh/desk-page.ts';
import type { Overview, StationView } from '../views.ts';
import { form, personInput, send, setPerson, toast } from './dialogs.ts';
import { type Child, field, h, select } from './dom.ts';
import { page } from './page.ts';
import { get } from './server.ts';

function controlFor(item: string, value = ''): HTMLInputElement | HTMLSelectElement {
  const choices = (words.station.choices as Record<string, string[] | undefined>)[item];
  if (!choices) return h('input', { value, required: item === '机构名称' });
  // Another spelling that the file has is kept unless the person chooses otherwise.
  const control = select([...new Set([...choices, ...(value ? [value] : [])])].map((choice) => [choice, choice]));
  if (value) control.value = value;
  return control;
}

/** The station's details. In an empty folder this is the first page, and it asks only what the first documents need. */
export async function stationPage({ station, folder }: Overview): Promise<Child> {
  const { version, items } = await get<StationView>('station');
  const fields = Object.entries(words.station.fields)
    .filter(([item]) => station || !item.endsWith('备案号'))
    .map(([item, hint]) => ({ item, hint, control: controlFor(item, items[item]) }));
  const person = personInput();
  const submit = async (): Promise<void> => {
    if (!station) setPerson(person.value);
    const values = Object.fromEntries(fields.map(({ item, control }) => [item, control.value]));
    if (!(await send('station', { version, items: values }))) return;
    await page.refresh();
    toast(words.saved);
  };
  const controls = [
    !station && field(words.person.label, person, words.person.hint),
    fields.map(({ item, hint, control }) => field(item, control, hint)),
  ];
  return h(
    'section',
    { class: 'narrow' },
    h('h1', {}, station ? words.nav.station : words.station.welcome),
    !station && h('p', {}, words.station.intro(folder)),
    form(submit, controls, h('button', { class: 'primary' }, station ? words.save : words.station.start)),
  );
}
