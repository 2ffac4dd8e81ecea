import type { VNode } from 'preact';
import { words } from '../../labels/desk.ts';
import { Field, Form, type Values } from '../../ui/form.tsx';
import { WhenLoaded } from '../../ui/parts.tsx';
import { toast } from '../../ui/toast.ts';
import { knownPerson, PersonField, send, setPerson } from '../person.tsx';
import { useQuery } from '../server.ts';
import { signedIn } from '../shared/session.tsx';

const CHOICES: Partial<Record<string, string[]>> = words.station.choices;

/** The station's details. With `newIn`, an empty folder, this is the first page, and asks only what the first documents need. */
export function Details({ newIn }: { newIn?: string }): VNode {
  const fields = Object.entries(words.station.fields).filter(([item]) => !newIn || words.station.first.includes(item));
  return (
    <section class="narrow">
      {newIn && <h1>{words.station.welcome}</h1>}
      {newIn && <p>{words.station.intro(newIn)}</p>}
      <WhenLoaded loaded={useQuery('GET station', {})}>
        {({ version, items }) => {
          const initial = Object.fromEntries(fields.map(([item]) => [item, items[item] || (CHOICES[item]?.[0] ?? '')]));
          const submit = async ({ person = '', ...values }: Values): Promise<boolean> => {
            if (newIn && !signedIn()) setPerson(person);
            const saved = await send('POST station', { version, items: values });
            if (saved) toast(words.saved);
            return saved !== null;
          };
          // Another spelling that the file has is kept unless the person chooses otherwise.
          const optionsOf = (item: string): [string, string][] | undefined =>
            CHOICES[item] && [...new Set([...CHOICES[item], initial[item] ?? ''])].map((choice) => [choice, choice]);
          return (
            <Form
              draft="station"
              initial={{ ...initial, person: knownPerson() }}
              submit={submit}
              buttons={<button>{newIn ? words.station.start : words.save}</button>}
            >
              {newIn && !signedIn() && (
                <PersonField name="person" label={words.person.label} hint={words.person.hint} />
              )}
              {fields.map(([item, hint]) => (
                <Field
                  key={item}
                  name={item}
                  label={item}
                  hint={hint}
                  options={optionsOf(item)}
                  required={item === '机构名称'}
                />
              ))}
            </Form>
          );
        }}
      </WhenLoaded>
    </section>
  );
}
