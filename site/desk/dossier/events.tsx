import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { DossierView, EventOffer } from '../../../workflows/apps/desk/views.ts';
import { words } from '../../labels/desk.ts';
import { readersDay } from '../../scripts/today.ts';
import { ask, Field } from '../../ui/form.tsx';
import { useLoaded } from '../../ui/hooks.ts';
import { Button, Failure, Notice } from '../../ui/parts.tsx';
import { toast } from '../../ui/toast.ts';
import { knownPerson, PersonField, send } from '../person.tsx';
import { badge } from '../problems.tsx';
import { call, refresh } from '../server.ts';
import { signedIn } from '../shared/session.tsx';
import { shared } from '../../labels/shared-desk.ts';

function NoteFields({ event, note }: EventOffer): VNode {
  if (!note?.choices.length)
    return <Field name="note" label={note?.label ?? words.event.remark} required={note !== null} />;
  return (
    <>
      <Field name="choice" label={note.label} options={note.choices.map(({ value, text }) => [value, text])} required />
      {event !== '变更确认' && <Field name="note" label={words.event.explanation} />}
    </>
  );
}

async function logEvent({ key, version }: DossierView, offer: EventOffer, date: string): Promise<void> {
  const { event, outcome, question } = offer;
  const logged = await ask({
    title: `${words.event.log(event)}（${date}）`,
    yes: words.event.log(event),
    grave: question !== null && !offer.usual,
    draft: `event ${key} ${event}`,
    initial: { handler: knownPerson(), note: offer.proposed ?? '' },
    body: (
      <>
        {outcome && (
          <p>
            {words.event.outcome}
            {badge(outcome)}
          </p>
        )}
        {question && <Notice tone="warn">{question}</Notice>}
        {offer.isReview && signedIn() ? (
          <p>{shared.signsAs(knownPerson())}</p>
        ) : (
          <PersonField name="handler" label={words.event.handler} />
        )}
        <NoteFields {...offer} />
      </>
    ),
    submit: async ({ handler = '', choice = '', note = '' }) =>
      (await send('POST event', { key, version, event, date, handler, note: `${choice} ${note}`, confirmed: true })) !==
      null,
  });
  if (logged) toast(words.event.logged(event));
}

/** An earlier day stays chosen for this dossier in this tab, so that several events can be back-filled. */
function useEventDay(key: string): [string, (day: string) => void] {
  const [chosen, setChosen] = useState(sessionStorage.getItem(`day ${key}`));
  const choose = (day: string): void => {
    if (day === readersDay()) sessionStorage.removeItem(`day ${key}`);
    else sessionStorage.setItem(`day ${key}`, day);
    setChosen(sessionStorage.getItem(`day ${key}`));
  };
  return [chosen ?? readersDay(), choose];
}

/** A button for each event that the machines would take on the chosen day. */
export function EventPanel({ dossier, isStale }: { dossier: DossierView; isStale: boolean }): VNode {
  const { key, version } = dossier;
  const [date, setDate] = useEventDay(key);
  const { value, failure, isLoading } = useLoaded(
    async () => (date ? call('GET events', { key, date }) : undefined),
    [version, date],
  );
  // Offers that follow from a colleague's save wait until the page shows that save too.
  const isAhead = !isLoading && value !== undefined && value.version !== version;
  useEffect(() => void (isAhead && refresh()), [isAhead]);
  const offered = isLoading || isStale || isAhead || failure ? undefined : value;
  const [usual = [], others = []] = [true, false].map((wanted) =>
    offered?.offers.filter((offer) => offer.usual === wanted),
  );
  const button = (offer: EventOffer): VNode => (
    <Button
      key={offer.event}
      kind={offer.usual && offer.outcome?.tone !== 'warn' ? 'primary' : 'secondary'}
      act={() => logEvent(dossier, offer, date)}
    >
      {offer.usual ? words.event.log(offer.event) : offer.event}
    </Button>
  );
  return (
    <>
      <div class="field">
        <label>
          <span>{words.event.date}</span>
          <input
            type="date"
            value={date}
            max={readersDay()}
            onChange={({ currentTarget }) => setDate(currentTarget.value)}
          />
        </label>
        {date !== readersDay() && (
          <Button kind="quiet" act={() => setDate(readersDay())}>
            {words.event.backToToday}
          </Button>
        )}
      </div>
      <Failure words={failure} />
      {offered && usual.length === 0 && (
        <p>{offered.why ?? (others.length > 0 ? words.event.noneUsual : words.event.none)}</p>
      )}
      <div class="actions">{usual.map(button)}</div>
      {others.length > 0 && (
        <div class="actions others">
          <span>{words.event.others}</span>
          {others.map(button)}
        </div>
      )}
    </>
  );
}
