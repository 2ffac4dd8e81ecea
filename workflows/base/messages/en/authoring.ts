import type { authoring as zh } from '../zh/authoring.ts';

export const authoring: Record<keyof typeof zh, string> = {
  'formula.notAUnit':
    '"{text}" after {number} is not a known unit. To multiply, write *. Declare a counting word in the table 计数单位.',
  'formula.chained': 'Comparisons cannot be chained. Write between(x, low, high), or join two with and.',
  'formula.takesTable': 'Write {name}(table, value), with the name of a table under 查表.',
  'formula.unknownTable': 'There is no table named "{name}" under 查表.',
  'formula.needsPoints':
    'To interpolate, "{name}" needs two rows or more, and each input must be one number, not a band or a word.',
  'formula.revolution':
    'Beside a torque or a force, a revolution is 2π and the formula must say so, as in 2 * pi * 转速 * 扭矩. Units convert by themselves, so leave out 60 and 9550. If a length is the distance of one revolution, give it the unit m/r.',
  'formula.needsPure':
    '"{text}" is in {unit}, and a pure number is needed here. Divide it by a reference first, as in ({text}) / (1 {unit}).',
  'formula.needsLevel': '"{text}" must be a level in dB.',
  'formula.needsAngle': '"{text}" must be an angle, such as 30°. Multiply radians by 180° / pi.',
  'formula.notARank': 'The rank "{text}" must be a number from 0 to 100. Write 95 or 95%, and not 0.95.',
  'formula.bareNumber':
    '"{text}" is written with no unit, but "{other}" is in {unit}, and a bare 1 is 100 %. Write {unit} after each such number, in the formula or in its table.',
  'formula.bareValue':
    '"{text}" is a count or has no unit, but "{other}" is in {unit}, and a bare 1 is 100 %. If it is in {unit} too, write that under its 单位. Divide a count or a score by its total. If it is recorded as a share such as 0.8, write 0～1 under its 取值.',
  'formula.percentFactor':
    'Percentages convert by themselves, so a factor of {number} puts the result out {number} times. Remove it. If it is a count, give it its unit, as in {number} 粒.',
  'formula.rowNotPercent':
    '"{name}" comes to a percentage but its row is not in %, so the {text} of its limit would not be {text} %. Write % under 单位.',
  'formula.wholePercent': '{name} takes a percentage to 0 or 100 %. For a whole percent, write {name}(x / 1%) * 1%.',
  'formula.noSuchFunction': 'The language has no function {name}. Its functions are {known}.',
  'outline.unknownUnitPart':
    '"{text}" is not a known unit. If it is a count or a scale of its own, as HRC is, declare it in the table 计数单位; otherwise use a metric unit such as kW, MPa or ℃. Write "/" for none.',
  'outline.unreadableUnit':
    'The unit "{text}" cannot be read. Write · for a product and / for a quotient, as in g/(kW·h).',
  'lack.undecided':
    '{formula} is not exact, and its bounds lie on both sides of the limit. Give it a rounding interval in the outline',
  'lack.runTooShort':
    'With no failure, {formula} is only known to be at least the time run, which does not settle it. Run the test for longer',
  'lack.notInTable': 'The table "{name}" has no row for {value}',
  'lack.strangeWord':
    '{name} is not written in a way that the outline knows ({words}). Write one of those, or list all its values under 可选值 in the outline',
  'lack.emptyLimit': 'The limit "{limit}" has its lower end above its upper one, and judges nothing. Mend the outline',
  'lack.namedRegion':
    'No user is from the region that the outline names ({named}), or a region is written nearly but not quite so. Write it under 区域 as the outline does',
  'lack.emptyGroup': '{formula} has no value in the group "{group}"',
  'lack.emptySelection':
    '{formula} selects no reading. If "none" is itself a result, the outline should write sum(if(test, x, 0)) or count(test)',
  'lack.background':
    '{formula}: the level is less than 3 dB above its background, so it cannot be corrected. Measure again where it is quieter',

  'outline.gap':
    'This is still a gap: {what}. The outline judges nothing until it is filled in and its mark is removed.',
  'draft.preface':
    'A program drafted this file from the issued outline, and kept its clause numbers. Where the two differ, the issued text decides.',
  'draft.review':
    'Check every row against the issued text, above all the clause numbers, the types of items, which clauses may be waived, the test conditions and the numbers of readings. Then remove this line',
  'draft.unit': 'the unit, issued as "{text}"',
  'draft.name': 'a name for the quantity in "{text}"',
  'draft.limit': 'the limit, issued as "{text}"',
  'draft.tolerance': 'the tolerance, issued as "{text}"',
  'draft.method': 'a method that begins with 核对 or 测量, issued as "{text}"',
  'draft.condition': 'the condition, issued as "{text}"',
  'draft.fromClause': 'fill this in from "{text}"',
  'draft.seeClause': 'fill this in from clause {clause}',
  'draft.notInSpecification': 'the specification has no item "{name}", and the nearest is "{near}"',
  'draft.formula': 'the formula of clause {clause}',
  'draft.readings': 'the readings that the formulas use, one a row, with their units and least numbers',
  'draft.noTable': 'the table {heading}, which was not found in the issued text',
  'draft.assumed': '{value} stands in, and was not read from the issued text',
  'draft.guessed': 'In the table above, {columns} is a guess. Check each row, then remove this line',
  'draft.note':
    'The issued table has the note "{text}". If it bears on a verdict, put it into the table, then remove this line',
  'draft.unread':
    '"{text}" in clause {clause} was not understood. If it is a requirement, put it into its table, then remove this line',
  'draft.compare': 'Clause {clause} may ask for more. Compare it sentence by sentence, then remove this line',
  'draft.review.materials':
    'The numbers for 材料评审 were not read from the issued text, and stand at one reviewer or more, all agreeing. Check them, then remove this line',
  'draft.usualConditions':
    'In the rows that say 记录 or 选填, the unit, the type and whether it is needed follow custom. Check them against the issued text, then remove this line',
  'draft.anotherBand': 'the issued text has more than one limit for "{name}", so say which machines each row is for',
  'draft.leftOver':
    'This table of clause {clause} was not understood. Put its requirements into the tables above, then remove this line',
  'outlines.new': 'Write a commented starter outline',
  'outlines.new.file': 'The Markdown file to write. Without it, the starter is printed',
  'outlines.new.kind': 'The kind of appraisal: 专项 or 推广',
  'outlines.new.done': 'Wrote {file}. Change it to follow the issued text, then run nongjian outline check {file}',
  'outlines.draft.about': 'Draft an outline file from an issued outline, as .docx or text',
  'outlines.draft.file': 'The issued outline',
  'outlines.draft.out': 'The Markdown file to write. Without it, the draft is printed',
  'outlines.draft.done':
    'The draft has {count} gaps, which nongjian outline check lists. It judges nothing until they are filled in.',
  'outlines.draft.unreadable':
    '{file} cannot be read. Save it from Word or WPS as .docx or plain text; convert a PDF to one of these first.',
  'outlines.draft.noClauses':
    '{file} has no numbered clauses, such as "5.1 一致性检查". If Word numbers them by itself, save the file as plain text and try that.',
  'outlines.draft.noOutline':
    '{file} is not an appraisal outline: it lacks the word 鉴定 or 大纲. Give an issued outline, or start from nongjian outline new.',
  'outlines.draft.tooLong':
    '{file} is longer than {most} characters. Keep only the text and appendices of one outline.',
  'outlines.draft.unnumbered':
    '{file} does not read as a whole outline: it has no numbered clauses, such as "5.1 一致性检查". Give the full text, with each clause number at the start of its line.',

  'outlines.taken': '{file} exists already, and is left as it is. Choose another name.',

  'lack.noBand':
    'This machine falls in none of the bands of {name} ({conditions}). That is a gap in the outline and not a pass. Add a row for it to the outline, with a limit or with 不适用',
  'advice.gap':
    'The bands of {name} leave a gap. No row applies to: {cases}. Such a machine gets no verdict. Add a row, with 不适用 as its 要求 if nothing is asked of it.',
  'advice.overlap':
    'This row of {name} overlaps an earlier one. Both apply to: {cases}. Only the earlier row counts there.',
  'advice.unreached':
    'An earlier row has no 适用 and takes every machine, so this row never counts. Change that row instead, or give it a 适用.',
  'advice.conversion':
    '{number} looks like a factor that converts units. Units convert by themselves, and converting again gives a wrong result. If that is what it is, remove it.',
  'advice.revolution':
    'A speed of rotation times a length gives a speed here, with no pi. For a radius, multiply by 2 * pi. For the distance of one revolution, give the length the unit m/r.',
  'advice.noGroups':
    '{formula} works group by group, but "{name}" has neither 组数 nor 组名. Records without groups would count as one group.',
  'advice.faultsOfUsers':
    'This formula sets the faults of surveyed users against the station\'s own run. To count only those of the run, write where(排除时间, 故障来源 = "生产查定"), or add and 故障来源 = "生产查定" to the test.',
  'advice.emptyLimit': 'No value can meet "{limit}". Write the lower end first, and no minus sign after ±.',
  'advice.points':
    'This row is a percentage, so the allowance in "{limit}" is in percentage points. If you mean that, leave out the last %. For a relative one, write a range such as 0.95 * x～1.05 * x.',
  'advice.pastedTable':
    'This looks like a table pasted from Word or Excel, and it is not read as rules. Part its columns with |, and put a | --- | row under the header.',
  'advice.unusedQuestion': 'No indicator or veto uses "{name}", so no answer to it changes the verdict.',
  'advice.openText': '"{name}" decides what applies, but has no 可选值. Any value but {words} will get no verdict.',
  'outline.noParent':
    'The outline "{name}" that this one extends is missing, or has mistakes. "extends" takes the id or number of a built-in outline or of one in the same folder, and two cannot extend each other.',
  'outline.nothingToRemove':
    'The inherited outline has no such row to remove. Check its name and its stage. To remove one band, repeat its 适用, 测量范围 or 输入.',
  'outline.replacesBands':
    'The inherited outline has {count} rows for this item, and it is not clear which one this changes. Repeat its {column}. To state them all anew, add a row with only the name and 是 under 删除.',
  'outline.unitWithoutLimit':
    'With another unit, the numbers of the inherited {column} would mean something else. State {column} too, for every band.',
  'outline.bandWithoutLimit':
    'A new band needs its 要求, and the other machines keep the inherited rows. To exempt some machines, give them a band whose 要求 is 不适用.',
  'outline.narrows':
    'With another 适用, the inherited row would no longer bind the other machines. If you mean that, add a row with only its name and 是 under 删除. To ask more of some machines, use a new name.',
  'outline.mixesTables':
    'These rows could add to the inherited table or take its place. To add them, repeat the inherited rows too. To replace it, add a row with only its name and 是 under 删除.',
  'outline.leavesUnchecked':
    'Without this band, its machines would not be checked on this item. If you mean that, remove the whole item, with no 适用, and state the bands that stay.',
  'outline.inherits': 'This outline extends {parent}. The tables below hold the inherited rows together with its own.',
  'outline.inInheritedRow': 'An inherited row no longer holds. Replace it or remove it in this file. {reason}',
  'override.removed': 'removes {rule}',
  'override.superseded': 'replaces {rule} with one row for every machine',
  'override.changed': 'changes {rule}: {changes}',
  'override.preceded': 'replaces {rule} for {bands}, and keeps it for the rest',
  'override.beside': 'keeps {rule}, and adds {bands}',
  'outlines.overrides': 'It alters these inherited rules:',
  'outlines.noOverrides': 'It keeps every inherited rule.',

  'outline.severalNeedChoices': 'An item with 多选 must be 文字, and list all its words under 可选值.',
  'outline.choicesNeedText': 'Only an item whose 类型 is 文字 can have 可选值.',
  'outline.unknownDefectClass':
    'The table 不合格分类 of this stage has no class "{name}". Give its acceptance number there.',
  'outline.exemptsAll': 'A row whose 要求 is 不适用 needs 适用, to say which machines it is for.',
  'outline.unlikeRows':
    'All the inputs of "{name}" must be of one kind, and so must its outputs. Write the unit with every number.',
  'outline.notACounter': '"{word}" is already a unit of measure, and cannot be declared as a counting unit.',
  'formula.hasTakesSpec': 'Write has(spec(item)).',
  'requirement.ofDesign': '{sign} the design value',
  'observed.ofSample': 'sample {serial}: {text}',
  'lack.testedSamples': 'The outline tests {least} samples, and {found} are in use',
  'lack.whichSample': 'Each sample is judged by itself, so every row of {name} needs a serial number under 样机',
  'lack.namedGroups': '{name} lacks the groups that the outline names: {groups}. Write them so under 组',
  'lack.strangeGroups': '{name} has a group that the outline does not name. 组 must be one of {groups}',
  'item.defects': 'Failed items of class {name}',
  'requirement.defects': '≤ {count}',
  'observed.defects': '{count}',
  'note.defects': 'Those that fail: {items}',
  'lack.defects': 'Some items of this class have no result yet',
  'note.tolerated':
    'It is of class {name}, which is within its acceptance number of {count}, so it does not fail the stage',
  'note.toleratedItems': 'These items fail, but within the acceptance numbers of their classes: {items}.',
  'blank.sample': 'sample {number}; put its serial number under 样机',
  'method.dbMean': 'Levels are averaged by their energy: 10 lg((1/n) Σ 10^(L/10)).',
  'method.dbSum': 'Levels are added by their energy: 10 lg(Σ 10^(L/10)).',
  'method.dbCorrect': 'The energy of the background B is taken off: 10 lg(10^(L/10) - 10^(B/10)).',
  'method.slope': 'slope(y, x) is the slope of the least-squares line of y on x.',
  'method.diff': 'diff is each reading less the one before it in its group.',
  'method.ends': 'first and last are the first and the last reading in the order recorded.',
  'method.percentile':
    'With the {count} readings in rising order, it lies at rank 1 + ({count} - 1) × {share} = {place}, on the line between {neighbours}.',
  'method.lookup': 'The table "{table}" ({clause}) gives {value} for {key}.',
  'method.interpolate': 'The table "{table}" ({clause}), read on the line between {points}, gives {value} for {key}.',
  'method.mtbf': 'The mean time between failures is the time run over the number of failures.',
  'method.noFailure': 'No failure counts, so the mean time between failures is only known to be at least the time run.',
  'method.groups': 'Each group, or each region of a survey, is worked out by itself: {name} gives {values}.',
  'method.groupNames': 'The groups are, in turn: {groups}.',
  'method.group': '{group}',
  'method.pooled': 'The outline pools the records of all samples for this figure.',
  'method.title': 'Methods of {stage}',
  'method.head': 'Working and method',
  'method.inexact':
    'This value is not exact, so it carries bounds. It is judged only if both lie on the same side of the limit.',
};
