import { deskOrigin, handOverLink, MOST_LINK_CHARACTERS } from '../../../workflows/entry/field/hand-over.ts';
import { field } from '../../labels/field.ts';
import { base64Of } from '../../ui/files.ts';
import { ask, Field, type Values } from '../../ui/form.tsx';
import { Trouble } from '../../ui/trouble.ts';

/** The desk's address is typed once on each phone, so that the public site need not tell it. */
const ADDRESS = 'nongjian-desk-address';

/** Opens the test at a shared desk, where a person signs in, compares and imports it. It says whether that was started. */
export async function sendToDesk(file: File, dossier: string): Promise<boolean> {
  const base64 = await base64Of(file);
  // A browser opens a tab only straight after a tap, so nothing is awaited here.
  const submit = ({ address = '' }: Values): void => {
    const origin = deskOrigin(address);
    if (!origin) throw new Trouble(field.badDeskAddress);
    const link = handOverLink(origin, dossier, base64);
    if (link.length > MOST_LINK_CHARACTERS) throw new Trouble(field.tooLargeForDesk);
    window.open(link, '_blank', 'noopener');
    localStorage.setItem(ADDRESS, origin);
  };
  const body = <Field name="address" label={field.deskAddress} hint={field.deskAddressHint} required />;
  const initial = { address: localStorage.getItem(ADDRESS) ?? '' };
  return Boolean(await ask({ title: field.toDesk, yes: field.send, body, initial, submit }));
}
