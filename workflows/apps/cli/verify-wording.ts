import { hasErrors, say, type Text } from '../../base/messages/index.ts';
import { VERSION } from '../../base/package.ts';
import type { Identity } from '../../documents/identity.ts';
import type { Provenance } from '../../judge/results/index.ts';
import { type Names, namesInRecord, namesOn, presentNames } from '../../station/issued/names.ts';
import { pdfNameOf } from '../../station/issued/store.ts';
import type { Examination } from '../../station/verify/examine.ts';
import type { IssuedFinding } from '../../station/verify/issued.ts';
import type { Remade } from '../../station/verify/remake.ts';

function finding(examination: Examination, { id, version }: Identity): Text[] {
  switch (examination.outcome) {
    case 'current':
      return [say(examination.record.signature === 'unchecked' ? 'issued.verify.signedCopy' : 'issued.verify.current')];
    case 'appended':
      return [say('issued.verify.appended')];
    case 'replaced':
      return [say('issued.verify.superseded', examination.by)];
    case 'ended': {
      const { status = 'revoked', ended } = examination.now?.certificate ?? {};
      return [say('issued.verify.ended', { status: say(`certificate.${status}`), date: ended?.date ?? '' })];
    }
    case 'lfs-missing':
      return [say('history.verify.lfs-missing'), examination.missing];
    case 'identical':
    case 'altered':
      return [say(`history.verify.${examination.outcome}`)];
    case 'unknown':
      return [say('history.verify.unknown', { id })];
    case 'other-version':
      return [say('history.verify.other-version', { version, ours: VERSION })];
    case 'unmatched':
      return [say(examination.shallow ? 'history.verify.unmatched-shallow' : 'history.verify.unmatched')];
    case 'superseded': {
      const { commit, asOf, now } = examination;
      const hash = commit?.hash.slice(0, 10);
      const options = [hash && `--at ${hash}`, asOf && `--as-of ${asOf}`].filter(Boolean).join(' ');
      return [
        say('history.verify.superseded'),
        ...(commit && hash ? [say('history.verify.at-commit', { hash, date: commit.date.slice(0, 10) })] : []),
        ...(asOf ? [say('history.verify.on-day', { asOf })] : []),
        ...(options ? [say('history.verify.rebuild', { options })] : []),
        ...(hash ? [now ? say('history.verify.see-diff', { hash }) : say('history.verify.removed')] : []),
      ];
    }
  }
}

/** Says what was and was not checked of the signature that a file carries. */
function signatureChecks({ record, sealFault }: IssuedFinding): Text[] {
  if (record.signature === 'none') return [];
  if (record.signature === 'pades') return [say('issued.verify.pades')];
  const confined = say(record.sealAreas ? 'issued.verify.inAreas' : 'issued.verify.onBlankPaper');
  return [
    say('issued.verify.keptCopy'),
    sealFault ? say('issued.verify.sealFault', { reason: sealFault }) : confined,
    say('issued.verify.unchecked', { file: pdfNameOf({ ...record, copy: 1 }) }),
  ];
}

function recorded(examination: Examination): Text[] {
  if (!('record' in examination) || examination.outcome === 'appended') return [];
  const { date, event, revision, station, version } = examination.record;
  return [
    say('issued.verify.record', { date, event, revision, station: station.name, version }),
    ...signatureChecks(examination),
  ];
}

/** Gives null for a file that is not known to be genuine, since it may print anything. */
function printedNames(examination: Examination, { kind }: Identity): Names | null {
  if (examination.outcome === 'superseded') return examination.names;
  if (examination.outcome === 'identical') return examination.now && namesOn(kind, examination.now);
  return 'record' in examination && examination.outcome !== 'appended' ? namesInRecord(examination.record) : null;
}

function holders(examination: Examination, identity: Identity): Text[] {
  const printed = printedNames(examination, identity);
  if (!printed) return [];
  const present = examination.now && presentNames(printed, examination.now);
  return [
    say('history.verify.names', { ...printed }),
    ...(present ? [say('history.verify.names-now', { ...present })] : []),
  ];
}

export function explainRemaking(remade: Remade, version: string): Text {
  if (remade.outcome === 'other-version') return say('issued.remake.otherVersion', { version });
  if (remade.outcome !== 'same') return say('issued.remake.failed');
  const hash = remade.commit?.slice(0, 10);
  return hash ? say('issued.remake.commit', { hash }) : say('issued.remake.workTree');
}

/** A genuine document can still be a draft, or be about a certificate that has since ended. */
function statusToday({ now }: Examination): Text[] {
  if (!now) return [];
  const { asOf, state, certificate, problems } = now;
  const held =
    certificate &&
    say('history.standing', {
      number: certificate.number,
      status: say(`certificate.${certificate.status}`),
      validUntil: certificate.validUntil,
    });
  return [
    say('history.verify.state', { asOf, state: say(`state.${state}`) }),
    ...(held ? [say('history.verify.its-certificate', { standing: held })] : []),
    ...(hasErrors(problems) ? [say('history.verify.errors')] : []),
  ];
}

function source({ repository, uncommitted }: Provenance): Text[] {
  if (repository === 'none') return [say('history.verify.outside-git')];
  return uncommitted ? [say('history.verify.uncommitted')] : [];
}

/** `provenance` is of the records that gave an identical document. */
export function explainExamination(
  examination: Examination,
  identity: Identity,
  provenance: Provenance | null,
): Text[] {
  const { kind, id, number } = identity;
  const [outcome = '', ...details] = finding(examination, identity);
  const document = say(`history.verify.${kind}`, { number: number ?? say('history.verify.unissued') });
  return [
    outcome,
    say('history.verify.claims', { document, id }),
    ...holders(examination, identity),
    ...details,
    ...recorded(examination),
    ...statusToday(examination),
    ...(provenance ? source(provenance) : []),
  ];
}
