import { words } from '../../../base/messages/zh/desk-page.ts';
import type { JobView, Overview } from '../views.ts';
import { bucketFields } from './bucket-fields.ts';
import { ask, askPerson, attempt, form, knownPerson } from './dialogs.ts';
import { bullets, type Child, fill, h, notice, pathTo } from './dom.ts';
import { followJob, runJob } from './jobs.ts';
import { page } from './page.ts';
import { get } from './server.ts';

function unissuedIn({ dossiers }: Overview): string[] {
  return dossiers.flatMap(({ unissued }) => unissued);
}

export function publishingNotice(
  { unpublished, hasOldSite }: Pick<Overview, 'unpublished' | 'hasOldSite'>,
  link = true,
): Child {
  const text = hasOldSite ? words.publish.oldSite : unpublished.length > 0 && words.publish.unpublished(unpublished);
  return text && notice('warn', text, link && h('a', { href: pathTo('publish') }, words.publish.goPublish));
}

/** Asks, with the list of the documents that would be issued. Resolves to what the desk needs to hear of that. */
async function agreeTo(
  overview: Overview,
  question: { title: string; yes: string; body?: Child },
): Promise<object | null> {
  const unissued = unissuedIn(overview);
  const documents = unissued.length > 0 && [
    bullets(unissued),
    !overview.station?.url && notice('warn', words.publish.noUrl),
  ];
  if (!knownPerson() && !(await askPerson())) return null;
  const agreed = await ask({ ...question, body: [documents, question.body], grave: true });
  return agreed ? { by: knownPerson(), unissued, confirmed: true } : null;
}

export async function issue(overview: Overview): Promise<void> {
  const agreement = await agreeTo(overview, { title: words.publish.askIssue, yes: words.publish.issue });
  if (!agreement) return;
  await runJob({ kind: 'issue', ...agreement });
  if (!page.hasEdits()) await page.refresh();
}

async function publish(to: object, keepGoing = false): Promise<void> {
  const overview = await get<Overview>('overview');
  const internal = overview.station?.internal ?? false;
  const agreement = await agreeTo(overview, {
    title: unissuedIn(overview).length > 0 ? words.publish.askWithIssue : words.publish.ask,
    yes: words.publish.publish,
    body: internal && notice('bad', words.publish.internal),
  });
  if (!agreement) return;
  const result = await runJob(
    { kind: 'publish', to, keepGoing, internal, ...agreement },
    ({ done, problems }, close) => {
      const onclick = attempt(() => (close(), publish(to, true)));
      return !done && !keepGoing && problems.length > 0 && h('button', { onclick }, words.publish.keepGoing);
    },
  );
  // After a failure the form stays as it is, with the keys that were typed into it.
  if (result?.done && !page.hasEdits()) await page.refresh();
}

/** The browser remembers where the site goes, but never the keys. */
function destinationForm({ out, to }: Overview): HTMLElement {
  const remembered = JSON.parse(localStorage.getItem('destination') ?? '{}') as Record<string, string | undefined>;
  const bucket = bucketFields(remembered);
  const details = h('div');
  let kind = remembered.kind ?? 'folder';
  const choose = (chosen: string): void => {
    kind = chosen;
    fill(details, kind === 's3' && bucket.fields);
  };
  const radios = Object.entries(words.publish.destinations).map(([name, text]) =>
    h(
      'label',
      { class: 'choice' },
      h('input', { type: 'radio', name: 'destination', checked: name === kind, onchange: () => choose(name) }),
      name === 'folder' ? `${text} ${to ?? out}` : text,
    ),
  );
  choose(kind);
  const submit = (): Promise<void> => {
    localStorage.setItem('destination', JSON.stringify({ kind, ...bucket.place() }));
    return publish(kind === 's3' ? { kind, ...bucket.place(), keys: bucket.keys() } : { kind });
  };
  return form(submit, [radios, details], h('button', { class: 'primary' }, words.publish.publish));
}

export async function publishPage(overview: Overview): Promise<Child> {
  const unissued = unissuedIn(overview);
  const job = await get<JobView | null>('job');
  const card = (title: string, ...children: Child[]): HTMLElement =>
    h('section', { class: 'card' }, h('h2', {}, title), children);
  return h(
    'div',
    { class: 'narrow' },
    h('h1', {}, words.nav.publish),
    job && !job.result && h('button', { onclick: () => followJob(job) }, words.job.running(words.job.titles[job.kind])),
    card(
      words.publish.issueTitle,
      h('p', {}, words.publish.issueIntro),
      unissued.length === 0
        ? h('small', {}, words.publish.nothing)
        : [
            bullets(unissued),
            h('button', { class: 'primary', onclick: attempt(() => issue(overview)) }, words.dossier.issue),
          ],
    ),
    card(
      words.publish.previewTitle,
      h('p', {}, words.publish.previewIntro),
      h('button', { onclick: attempt(() => runJob({ kind: 'preview' })) }, words.publish.preview),
    ),
    card(words.publish.publishTitle, publishingNotice(overview, false), destinationForm(overview)),
  );
}
