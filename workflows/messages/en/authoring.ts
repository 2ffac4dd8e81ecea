import type { authoring as zh } from '../zh/authoring.ts';

export const authoring: Record<keyof typeof zh, string> = {
  'formula.notAUnit':
    '"{text}" after {number} is not a known unit. To multiply, write *. Declare a counting word in the table 计数单位.',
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
  'formula.noSuchFunction': 'The language has no function {name}. Its functions are {known}.',
  'outline.unknownUnitPart':
    '"{text}" is not a known unit. If it only counts things, declare it in the table 计数单位; otherwise use an SI unit. Write "/" for none.',
  'outline.unreadableUnit':
    'The unit "{text}" cannot be read. Write · for a product and / for a quotient, as in g/(kW·h).',
  'lack.undecided':
    '{formula} is not exact, and its bounds lie on both sides of the limit. Give it a rounding interval in the outline',
  'lack.runTooShort':
    'With no failure, {formula} is only known to be at least the time run, which does not settle it. Run the test for longer',
  'lack.notInTable': 'The table "{name}" has no row for {value}',
  'lack.strangeWord':
    '{name} is not written in a way that the outline knows ({words}). Write one of those, or list all its values under 可选值 in the outline',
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

  'outlines.taken': '{file} exists already, and is left as it is. Choose another name.',
};
