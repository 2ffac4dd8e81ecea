import type { Day } from '../../../base/calendar/day.ts';
import { type Message, say } from '../../../base/messages/index.ts';
import { type CertificateRecord, isListed } from '../../certificates/record.ts';
import type { Withheld } from '../../certificates/register.ts';
import { foldForSearch } from '../../search/fold.ts';
import { modelKey, modelsIn, productNamesIn } from '../../search/models.ts';
import { firmKey } from '../../search/names.ts';
import { splitModelAndName } from '../model-and-name.ts';
import { type Answer, certifiedOn, type Outcome } from './certified.ts';
import type { Lookup, NamedModel } from './lookup.ts';
import { modelNotOn } from './model-on.ts';
import { holds, isPartOfProduct, namesProduct } from './names.ts';
import type { Question } from './questions.ts';

export interface Days extends Withheld {
  /** This is the register's own day. */
  asOf: Day;
  /** It stands in for a day of purchase that is not given. */
  today: Day;
}

const BEST_FIRST: readonly Outcome[] = ['certified', 'unsure', 'not-certified'];
const MOST_NAMED = 3;

const plain = (outcome: Outcome, reason: Message, record?: CertificateRecord): Answer => ({
  outcome,
  reasons: [reason],
  record,
});

/** The certificates that name every model in a cell, and the product's name if one stands beside it. */
function findModel(text: string, lookup: Lookup): { found: NamedModel[]; names: string[] } {
  const find = (cell: string): NamedModel[] => {
    const { current, former } = modelsIn(cell);
    const [first = [], ...others] = (current.length ? current : former).map((model) => lookup.byModel(model));
    return first.filter(({ record }) => others.every((found) => found.some((each) => each.record === record)));
  };
  const whole = find(text);
  const [model, name] = splitModelAndName(text);
  const isWhole = whole.length > 0 || !model || /[A-Za-z\d]/.test(name);
  return isWhole ? { found: whole, names: productNamesIn(text) } : { found: find(model), names: [name] };
}

/** Without headings, the register itself shows which code is a number and which a model. */
function withCodes(question: Question, lookup: Lookup): Question | null {
  const { codes } = question;
  if (!codes.length) return question;
  if (codes.length > 2) return null;
  const model = codes.find((code) => !lookup.byNumber(code) && findModel(code, lookup).found.length);
  const number =
    codes.find((code) => lookup.byNumber(code)) ??
    codes.find((code) => code !== model && (codes.length > 1 || !/^\d+[A-Z]+.*-/i.test(code)));
  return { ...question, number: number ?? '', model: codes.find((code) => code !== number) ?? '' };
}

/** The answer for one certificate, once the row's number or model has led to it. */
function judge(
  { record, role, model }: NamedModel,
  question: Question,
  names: string[],
  lookup: Lookup,
  days: Days,
): Answer {
  const firms = [
    question.producer,
    ...question.words.filter((word) => !isPartOfProduct(record, word, lookup.simplify)),
  ].filter(Boolean);
  const stranger = firms.find((firm) => holds(record, firm, lookup.simplify) !== 'yes');
  if (stranger !== undefined) {
    const sure = stranger === question.producer && holds(record, stranger, lookup.simplify) === 'no';
    return plain(
      sure ? 'not-certified' : 'unsure',
      say('lists.batch.otherProducer', { producer: record.producer, given: stranger }),
      record,
    );
  }
  const otherName = [...names, question.name].find((each) => each && !namesProduct(record, each, lookup.simplify));
  if (otherName)
    return plain('unsure', say('lists.batch.otherName', { name: record.product, given: otherName }), record);
  const day = question.day || days.today;
  const answer = certifiedOn(record, day, days.asOf);
  const ofModel = question.model && answer.outcome !== 'not-certified' && modelNotOn(record, model, day, days.asOf);
  if (ofModel && (ofModel.outcome === 'not-certified' || answer.outcome === 'certified')) return ofModel;
  if (role !== 'own') answer.reasons.push(say(`lists.batch.${role}`, { model, main: record.model }));
  if (!firms.length && !question.number)
    answer.reasons.push(say('lists.batch.noProducer', { producer: record.producer }));
  if (!question.day) answer.reasons.push(say('lists.batch.noDay', { day: days.today }));
  if (record.outline.draft) answer.reasons.push(say('lists.batch.draft'));
  return answer;
}

/** A machine is certified if any of its certificates was in force. Of those with the same answer, the latest is named. */
function best(answers: readonly Answer[]): Answer {
  const expiry = ({ record }: Answer): string => record?.validUntil ?? '';
  return answers.reduce((first, each) => {
    const ahead = BEST_FIRST.indexOf(first.outcome) - BEST_FIRST.indexOf(each.outcome);
    return ahead > 0 || (ahead === 0 && expiry(each) > expiry(first)) ? each : first;
  });
}

function byNumber(question: Question, lookup: Lookup, days: Days): Answer {
  const record = lookup.byNumber(question.number);
  if (!record) return plain('not-found', say('lists.batch.noNumber', { text: question.number }));
  if (!question.model) return judge({ record, model: record.model, role: 'own' }, question, [], lookup, days);
  const { found, names } = findModel(question.model, lookup);
  const named = found.filter((each) => each.record === record);
  if (named.length > 0) return best(named.map((each) => judge(each, question, names, lookup, days)));
  // The cell may hold more than a model, or be no model at all.
  const pieces = question.model.split(/[^A-Za-z\d.+()（）-]+/).filter((piece) => modelKey(piece) !== '');
  // The certificate may print its models in a way that was not understood, as 1GQN-200/180 is.
  const partsOf = (text: string): string[] => foldForSearch(text.replace(/-/g, '/')).match(/[a-z\d.]+/g) ?? [];
  const mayBePrinted = [record.model, ...record.coveredModels].some(
    (cell) => /[/\s\p{sc=Han}]/u.test(cell) && partsOf(question.model).every((part) => partsOf(cell).includes(part)),
  );
  const isOtherModel =
    !mayBePrinted &&
    pieces.some((piece) => (/\d/.test(piece) && /[A-Za-z]/.test(piece)) || lookup.byModel(piece).length > 0) &&
    !pieces.some((piece) => lookup.byModel(piece).some((each) => each.record === record));
  return plain(
    isOtherModel ? 'not-certified' : 'unsure',
    say('lists.batch.otherModel', { models: [record.model, ...record.coveredModels], given: question.model }),
    record,
  );
}

function byModel(question: Question, lookup: Lookup, days: Days): Answer {
  const { found, names } = findModel(question.model, lookup);
  if (!found.length) {
    const near = lookup.nearModel(splitModelAndName(question.model)[0]);
    const reasons = [
      say('lists.batch.noModel', { text: question.model }),
      ...(near ? [say('lists.batch.near', { near })] : []),
    ];
    return { outcome: 'not-found', reasons };
  }
  // Many firms make a model of the same name, and one firm's certificate says nothing of another's machine.
  const firms = [question.producer, ...question.words].filter(Boolean);
  const heldBy = (how: 'yes' | 'perhaps'): NamedModel[] =>
    found.filter(({ record }) => firms.some((firm) => holds(record, firm, lookup.simplify) === how));
  const own = [heldBy('yes'), heldBy('perhaps')].find((some) => some.length);
  const producers = [...new Map(found.map(({ record }) => [firmKey(record.producer), record.producer])).values()];
  const some = [...producers.slice(0, MOST_NAMED), ...(producers.length > MOST_NAMED ? ['…'] : [])];
  if (!own && question.producer)
    return plain('not-found', say('lists.batch.othersOnly', { given: question.producer, producers: some }));
  if (!own && producers.length > 1) return plain('unsure', say('lists.batch.several', { producers: some }));
  return best((own ?? found).map((named) => judge(named, question, names, lookup, days)));
}

/** Whether a row's machine was certified on its day. Only a whole number or a whole model ever gives `certified`. */
export function answer(asked: Question, lookup: Lookup, days: Days): Answer {
  if (asked.fault) return plain('unreadable', asked.fault);
  const question = withCodes(asked, lookup);
  if (!question) return plain('unreadable', say('lists.batch.needsHeadings'));
  if (!question.number && !question.model) return plain('unreadable', say('lists.batch.nothingAsked'));
  if (question.day > days.today && question.day > days.asOf)
    return plain('unsure', say('lists.batch.future', { day: question.day }));
  // A figure that was typed apart from a model may be a quantity, or the model's own ending.
  const [, shorter = ''] = /^(.*\S) +\d{1,2}$/.exec(question.model) ?? [];
  if (shorter && lookup.byModel(shorter).length > 0)
    return plain('unsure', say('lists.batch.quantity', { given: question.model, model: shorter }));
  const found = question.number ? byNumber(question, lookup, days) : byModel(question, lookup, days);
  const { outcome, record, reasons } = found;
  if (days.dossiersWithheld && outcome === 'not-found')
    return { outcome: 'unsure', reasons: [say('lists.batch.dossiersWithheld'), ...reasons] };
  const restsOnLists = outcome === 'not-found' || (record !== undefined && isListed(record) && !record.ended);
  if (!days.listsWithheld || !restsOnLists) return found;
  return { outcome: 'unsure', record, reasons: [say('lists.batch.withheld'), ...reasons] };
}
