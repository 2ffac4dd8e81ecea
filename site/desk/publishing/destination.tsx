import type { VNode } from 'preact';
import type { Overview } from '../../../workflows/apps/desk/views.ts';
import { words } from '../../labels/desk.ts';
import { ask, Choice, Field, Form, type Values } from '../../ui/form.tsx';
import { Bullets, Button, Notice } from '../../ui/parts.tsx';
import { runSignedJob } from '../jobs.tsx';
import { call, type Input } from '../server.ts';
import { TickBoxes, ticked, unissuedIn } from './issue.tsx';

type Destination = Extract<Input<'POST job'>, { kind: 'publish' }>['to'];

async function publish(to: Destination, options: { keepGoing?: boolean; takeBack?: boolean } = {}): Promise<void> {
  const overview = await call('GET overview', {});
  const internal = overview.station?.internal ?? false;
  const endings = overview.dossiers.flatMap((dossier) => dossier.endings);
  const documents = unissuedIn(overview).filter((each) => !endings.includes(each));
  const body = (
    <>
      {endings.length > 0 && [<p key="title">{words.publish.endings}</p>, <Bullets key="list" items={endings} />]}
      {documents.length > 0 && [
        <p key="title">{words.publish.notIssued}</p>,
        <TickBoxes key="list" {...{ documents, overview }} />,
      ]}
      {internal && <Notice tone="bad">{words.publish.internal}</Notice>}
    </>
  );
  const values = await ask({ title: words.publish.ask, yes: words.publish.publish, body, grave: true });
  if (!values) return;
  const task = {
    kind: 'publish' as const,
    to,
    internal,
    ...options,
    unissued: ticked(documents, values),
    confirmed: true,
  };
  await runSignedJob(task, ({ done, problems, goesBack }, close) => {
    const again = (text: string, more: typeof options): VNode => (
      <Button act={() => (close(), publish(to, { ...options, ...more }))}>{text}</Button>
    );
    if (goesBack) return !options.takeBack && again(words.publish.takeBack, { takeBack: true });
    return !done && !options.keepGoing && problems.length > 0 && again(words.publish.keepGoing, { keepGoing: true });
  });
}

/** A bucket's own domain names the bucket, but does not say its region. */
function BucketFields({ cname }: { cname: boolean }): VNode {
  const { s3, cnameChoice, bucketHint, regionHint, keysHint } = words.publish;
  return (
    <>
      <Field name="endpoint" label={s3.endpoint} required />
      <Choice name="cname">{cnameChoice}</Choice>
      <Field name="bucket" label={s3.bucket} hint={bucketHint} required disabled={cname} />
      <Field name="region" label={s3.region} hint={regionHint} required={cname} />
      <Field name="prefix" label={s3.prefix} />
      <Field name="accessKeyId" label={s3.accessKeyId} isSecret required />
      <Field name="secretAccessKey" label={s3.secretAccessKey} hint={keysHint} type="password" required />
    </>
  );
}

/** The browser remembers where the site goes, but never the keys. */
export function DestinationForm({ overview: { out, to } }: { overview: Overview }): VNode {
  const remembered = JSON.parse(localStorage.getItem('destination') ?? '{}') as Values;
  const submit = async (values: Values): Promise<boolean> => {
    const typed = (name: string): string => values[name]?.trim() ?? '';
    const place = {
      endpoint: typed('endpoint'),
      bucket: typed('bucket'),
      region: typed('region'),
      prefix: typed('prefix'),
      cname: typed('cname') !== '',
    };
    const { kind } = values;
    localStorage.setItem('destination', JSON.stringify({ kind, ...place }));
    const keys = { accessKeyId: typed('accessKeyId'), secretAccessKey: typed('secretAccessKey') };
    await publish(kind === 's3' ? { kind, ...place, keys } : { kind: kind === 'zip' ? kind : 'folder' });
    // The form stays as it is, for the next time.
    return false;
  };
  return (
    <Form
      draft="destination"
      initial={{ kind: 'folder', ...remembered, cname: remembered.cname ? 'on' : '' }}
      submit={submit}
      buttons={<button>{words.publish.publish}</button>}
    >
      {({ kind, cname }: Values) => (
        <>
          {Object.entries(words.publish.destinations).map(([name, text]) => (
            <Choice key={name} name="kind" value={name}>
              {name === 'folder' ? `${text} ${to ?? out}` : text}
            </Choice>
          ))}
          {kind === 's3' && <BucketFields cname={Boolean(cname)} />}
        </>
      )}
    </Form>
  );
}
