import { say } from '../../../base/messages/index.ts';
import { ratio } from '../../../base/quantities/index.ts';
import { fold } from '../../../base/text/fold.ts';
import { Mistake } from '../formula/syntax.ts';
import { STAGES } from '../outline.ts';
import { refuseTwice, type Section } from '../row.ts';
import { INNOVATION_METHODS, ISSUER_CATEGORIES, SAMPLE_SOURCES, STAGE_NAMES, stageNamed } from '../vocabulary.ts';

/** The tables that say what an appraisal needs on paper, and from whom. */
export const PROCEDURE_SECTIONS: Section[] = [
  {
    heading: '补充材料',
    required: ['条款', '材料'],
    optional: ['可用材料', '性质', '涵盖机型', '适用'],
    read(row, { outline }) {
      const name = refuseTwice(
        outline.materials.map((each) => each.name),
        row.text('材料'),
      );
      const nature = row.choice('性质', ['必交', '照片', '选交'], '必交');
      outline.materials.push({
        ...row.rule(),
        name,
        accepts: [name, ...row.list('可用材料')],
        forCovered: row.flag('涵盖机型'),
        photograph: nature === '照片',
        optional: nature === '选交',
      });
    },
  },
  {
    heading: '样机确定',
    required: ['条款', '试验', '备用', '获取方式', '生产期限(月)'],
    optional: ['抽样基数', '适用'],
    read(row, { outline }) {
      outline.sampling.push({
        ...row.rule(),
        tested: row.integer('试验', 1),
        backups: row.integer('备用'),
        obtained: row.choices('获取方式', SAMPLE_SOURCES),
        leastLot: row.has('抽样基数') ? row.integer('抽样基数', 1) : null,
        months: row.integer('生产期限(月)', 1),
      });
    },
  },
  {
    heading: '仪器准确度',
    required: ['条款', '被测参数', '测量范围', '准确度'],
    read(row, { outline }) {
      const accuracy = row.formula('准确度').root;
      if (accuracy.kind !== 'number' || !accuracy.unit) throw row.wrong('准确度', '1 mm');
      const unit = row.unitOfLimit('测量范围');
      outline.accuracy.push({
        ...row.rule(),
        parameter: row.text('被测参数'),
        range: row.fixedLimit('测量范围', unit),
        accuracy: { value: accuracy.value, unit: accuracy.unit, text: row.text('准确度') },
        unit,
      });
    },
  },
  {
    heading: '创新性评价',
    required: ['条款', '方式', '最少人数', '须为单数', '通过比例'],
    read(row, { outline }) {
      const method = row.choice('方式', INNOVATION_METHODS);
      refuseTwice(
        outline.innovation.map((each) => each.method),
        method,
      );
      const written = fold(row.text('通过比例')).replace(/^全部$/, '1/1');
      const [, yes, of] = (/^≥?([1-9]\d?)\/([1-9]\d?)$/.exec(written) ?? []).map(Number);
      if (!yes || !of || yes > of) throw row.wrong('通过比例', ['≥2/3', '全部']);
      const [leastMembers, odd] = [row.integer('最少人数', 1), row.flag('须为单数')];
      outline.innovation.push({ ...row.rule(), method, leastMembers, odd, share: ratio(yes, of) });
    },
  },
  {
    heading: '安全条款',
    required: ['条款', '要求'],
    optional: ['可不适用', '类别', '适用'],
    read(row, { outline }) {
      refuseTwice(
        outline.safety.map((each) => each.clause),
        row.text('条款'),
      );
      outline.safety.push({
        ...row.rule(),
        text: row.text('要求'),
        waivable: row.flag('可不适用'),
        defectClass: row.defectClass('safety'),
      });
    },
  },
  {
    heading: '采信',
    required: ['条款', '阶段', '出具单位类别'],
    read(row, { outline }) {
      const stage = stageNamed(
        row.choice('阶段', [
          STAGE_NAMES.safety,
          STAGE_NAMES.performance,
          STAGE_NAMES.applicability,
          STAGE_NAMES.reliability,
        ]),
      );
      if (!stage || !STAGES[outline.info.kind].includes(stage)) {
        throw new Mistake(say('outline.foreignStage', { stage: row.text('阶段'), kind: outline.info.kind }));
      }
      refuseTwice(
        outline.acceptance.map((each) => STAGE_NAMES[each.stage]),
        STAGE_NAMES[stage],
      );
      outline.acceptance.push({ ...row.rule(), stage, categories: row.choices('出具单位类别', ISSUER_CATEGORIES) });
    },
  },
];
