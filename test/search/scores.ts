import type { IndexReader } from '../../workflows/station/search/reader.ts';
import { search } from '../../workflows/station/search/search.ts';
import { Dice } from '../support/dossiers/dice.ts';
import { AS_OF } from './certificates.ts';
import type { Member } from './families.ts';
import { FORMS, overview } from './forms.ts';

export interface Score {
  form: string;
  asked: number;
  /** The questions whose first result was wrong, or was right while the page said something wrong of it. */
  missed: string[];
  /** The questions with a result that was wrongly called exact. */
  overclaimed: string[];
}

/** Asks up to `most` questions of each form. `open` gives the index for each. */
export async function scoreForms(members: Member[], open: () => Promise<IndexReader>, most: number): Promise<Score[]> {
  const byNumber = new Map(members.map((member) => [member.entry.number, member]));
  const register = overview(members);
  const scores: Score[] = [];
  for (const [form, ask] of Object.entries(FORMS)) {
    const dice = new Dice(form);
    const score: Score = { form, asked: 0, missed: [], overclaimed: [] };
    for (let tries = 0; score.asked < most && tries < 200 * most; tries += 1) {
      const question = ask(dice.pick(members), dice.pick(members), register);
      if (!question) continue;
      score.asked += 1;
      const { hits, absent, sharedModels } = await search(await open(), { text: question.text }, AS_OF);
      const fits = ({ number }: { number: string }) => question.fits(byNumber.get(number)!);
      const isRight = hits[0] && fits(hits[0]) && hits[0].exact === (question.exact ?? false);
      const isToldRightly =
        (question.mistyped || absent.models.length + absent.numbers.length === 0) &&
        (!question.shared || sharedModels.length > 0);
      if (!question.trap && !(isRight && isToldRightly)) score.missed.push(question.text);
      if (hits.some((hit) => hit.exact && (question.doubtful || !fits(hit)))) score.overclaimed.push(question.text);
    }
    scores.push(score);
  }
  return scores;
}
