import { fromDecimal } from '../../../base/quantities/index.ts';
import { fold } from '../../../base/text/fold.ts';
import type { Question } from '../outline.ts';
import { refuseTwice, type Row, type Section } from '../row.ts';

/** `优、良、中`, or with scores `好=5、较好=4`. */
function readChoices(row: Row): Question['choices'] {
  const choices: Question['choices'] = [];
  for (const choice of row.list('选项')) {
    const [, word, score] = /^([^=]+)(?:=(\d{1,4}(?:\.\d{1,4})?))?$/.exec(fold(choice)) ?? [];
    if (!word) throw row.wrong('选项', ['优、良、中', '好=5、较好=4']);
    refuseTwice(
      choices.map((each) => each.word),
      word,
    );
    choices.push({ word: choice.split(/[=＝]/)[0]?.trim() ?? word, score: score ? fromDecimal(score) : null });
  }
  const scored = choices.filter((choice) => choice.score).length;
  if (choices.length < 2 || (scored && scored < choices.length))
    throw row.wrong('选项', ['优、良、中', '好=5、较好=4']);
  return choices;
}

export const SURVEY_SECTIONS: Section[] = [
  {
    heading: '调查对象',
    required: ['条款', '用户数', '区域数', '作业季数'],
    optional: ['适用'],
    read(row, { outline }) {
      const [users, regions, seasons] = [row.integer('用户数', 1), row.integer('区域数', 1), row.integer('作业季数')];
      outline.survey.push({ ...row.rule(), users, regions, seasons });
    },
  },
  {
    heading: '调查问题',
    required: ['条款', '问题', '选项'],
    optional: ['合称', '别名'],
    read(row, { outline, names }) {
      const question: Question = {
        name: row.text('问题'),
        aliases: row.list('别名'),
        clause: row.text('条款'),
        line: row.line,
        choices: readChoices(row),
        pool: row.text('合称') || null,
      };
      names.addAnswers(question.name, question, false);
      if (question.pool) names.addAnswers(question.pool, question, true);
      outline.questions.push(question);
    },
  },
];
