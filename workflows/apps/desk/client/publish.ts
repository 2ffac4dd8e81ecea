import { words } from '../../../base/messages/zh/desk-page.ts';
import type { DossierRow, JobView, Overview } from '../views.ts';
import { bucketFields } from './bucket-fields.ts';
import { ask, askPerson, attempt, form, knownPerson } from './dialogs.ts';
import { bullets, type Child, fill, h, notice, pathTo } from './dom.ts';
import { followJob, runJob } from './jobs.ts';
import { page } from './page.ts';
import { get, post } from './server.ts';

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

/** Gives a tick box for each document, and the way to read which are ticked. */
function tickBoxes(documents: string[], checked: boolean): [Child, () => string[]] {
  const boxes = documents.map(() => h('input', { type: 'checkbox', checked }));
  const all = h('input', {
    type: 'checkbox',
    checked,
    onchange: () => boxes.forEach((box) => (box.checked = all.checked)),
  });
  const labels = boxes.map((box, place) => h('label', { class: 'choice' }, box, documents[place]));
  return [
    [
      documents.length > 2 && h('label', { class: 'choice' }, all, h('b', {}, words.publish.chooseAll)),
      h('div', { class: 'choices' }, labels),
    ],
    () => documents.filter((_, place) => boxes[place]?.checked),
  ];
}

function lacksAddress({ station }: Overview): Child {
  return !station?.url && notice('warn', words.publish.noUrl);
}

/** Issues what the person ticks. One dossier's documents start ticked, and those of several do not. */
export async function issue(overview: Overview, dossier?: DossierRow): Promise<void> {
  const waiting = dossier?.unissued ?? unissuedIn(overview);
  const isOfOne = overview.dossiers.filter(({ unissued }) => unissued.length > 0).length === 1;
  const [boxes, ticked] = tickBoxes(waiting, Boolean(dossier) || isOfOne);
  if (!knownPerson() && !(await askPerson())) return;
  let job: JobView | undefined;
  const submit = async (): Promise<void> => {
    if (ticked().length === 0) throw new Error(words.publish.chooseOne);
    job = await post<JobView>('job', { kind: 'issue', by: knownPerson(), unissued: ticked(), confirmed: true });
  };
  await ask({
    title: words.publish.askIssue,
    yes: words.publish.issue,
    body: [boxes, lacksAddress(overview)],
    grave: true,
    submit,
  });
  if (!job) return;
  await followJob(job);
  if (!page.hasEdits()) await page.refresh();
}

async function publish(to: object, options: { keepGoing?: boolean; takeBack?: boolean } = {}): Promise<void> {
  const overview = await get<Overview>('overview');
  const internal = overview.station?.internal ?? false;
  const endings = overview.dossiers.flatMap((dossier) => dossier.endings);
  const documents = unissuedIn(overview).filter((each) => !endings.includes(each));
  const [boxes, ticked] = tickBoxes(documents, false);
  const body = [
    endings.length > 0 && [h('p', {}, words.publish.endings), bullets(endings)],
    documents.length > 0 && [h('p', {}, words.publish.notIssued), boxes, lacksAddress(overview)],
    internal && notice('bad', words.publish.internal),
  ];
  if (!knownPerson() && !(await askPerson())) return;
  if (!(await ask({ title: words.publish.ask, yes: words.publish.publish, body, grave: true }))) return;
  const task = { kind: 'publish', to, internal, ...options, by: knownPerson(), unissued: ticked(), confirmed: true };
  const result = await runJob(task, ({ done, problems, goesBack }, close) => {
    const again = (text: string, more: typeof options): Child =>
      h('button', { onclick: attempt(() => (close(), publish(to, { ...options, ...more }))) }, text);
    if (goesBack) return !options.takeBack && again(words.publish.takeBack, { takeBack: true });
    return !done && !options.keepGoing && problems.length > 0 && again(words.publish.keepGoing, { keepGoing: true });
  });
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
