import { words } from '../../../base/messages/zh/desk-page.ts';
import type { DossierView, EventOffer } from '../views.ts';
import { ask, messageOf, personInput, send, toast } from './dialogs.ts';
import { badge, type Child, field, fill, h, notice, select } from './dom.ts';
import { page } from './page.ts';
import { get } from './server.ts';

/** The fields of an event's note, and the note that they make. */
function noteFields({ event, note }: EventOffer): [Child, () => string] {
  const typed = h('input', { required: note?.choices.length === 0 });
  if (!note?.choices.length) return [field(note?.label ?? words.event.remark, typed), () => typed.value];
  const options = note.choices.map(({ value, text }) => [value, text] as const);
  const chosen = select([['', words.choose], ...options], { required: true });
  const fields = [field(note.label, chosen), event !== '变更确认' && field(words.event.explanation, typed)];
  return [fields, () => `${chosen.value} ${typed.value}`];
}

async function logEvent({ key, version }: DossierView, offer: EventOffer, date: string): Promise<void> {
  const { event, outcome, question } = offer;
  const handler = personInput();
  const [fields, noteOf] = noteFields(offer);
  const logged = await ask({
    title: `${words.event.log(event)}（${date}）`,
    yes: words.event.log(event),
    grave: question !== null && !offer.usual,
    body: [
      outcome && h('p', {}, words.event.outcome, badge(outcome)),
      question && notice('warn', question),
      field(words.event.handler, handler),
      fields,
    ],
    submit: async () =>
      (await send('event', { key, version, event, date, handler: handler.value, note: noteOf(), confirmed: true })) !==
      null,
  });
  if (!logged) return;
  await page.refresh();
  toast(words.event.logged(event));
}

/** A button for each event that the machines would take on the chosen day. */
export async function eventPanel(dossier: DossierView): Promise<Child> {
  const today = new Date().toLocaleDateString('sv', { timeZone: 'Asia/Shanghai' });
  const buttons = h('div');
  const offerFor = async (day: string): Promise<Child> => {
    const { offers, why } = await get<{ offers: EventOffer[]; why: string | null }>('events', {
      key: dossier.key,
      date: day,
    });
    const button = (offer: EventOffer): HTMLElement => {
      const isReady = offer.usual && offer.outcome?.tone !== 'warn';
      const onclick = (): Promise<void> => logEvent(dossier, offer, day);
      return h(
        'button',
        { class: isReady && 'primary', onclick },
        offer.usual ? words.event.log(offer.event) : offer.event,
      );
    };
    const [usual, others] = [offers.filter((offer) => offer.usual), offers.filter((offer) => !offer.usual)];
    return [
      usual.length === 0 && h('p', {}, why ?? (others.length > 0 ? words.event.noneUsual : words.event.none)),
      h('div', { class: 'actions' }, usual.map(button)),
      others.length > 0 && h('div', { class: 'actions others' }, words.event.others, others.map(button)),
    ];
  };
  const show = async (): Promise<void> => {
    const day = date.value;
    fill(buttons);
    const content = day && (await offerFor(day).catch((error: unknown) => notice('warn', messageOf(error))));
    if (day === date.value) fill(buttons, content);
  };
  const date = h('input', { type: 'date', value: today, max: today, onchange: show });
  await show();
  return [field(words.event.date, date), buttons];
}
