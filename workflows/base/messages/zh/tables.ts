export const tables = {
  'tables.fileSize': '文件超过 {most} MB 的上限。请删去表格中的图片和无关内容；照片另存为文件。',
  'tables.rows': '表格超过 {most} 行的上限。请删去多余的行。',
  'tables.columns': '这一行超过 {most} 列的上限。读数可以另起一行，项目和组照写。',
  'tables.cells': '表格超过 {most} 个单元格的上限。请删去多余的行和列。',
  'tables.longCell': '单元格超过 {most} 个字符的上限。请缩短，或检查是否少了一个引号。',
  'tables.digits': '“{text}”超过 {most} 位数字的上限。请按仪器的分度值记录。',
  'tables.encoding': '这一行有乱码：编码与文件其余部分不同，或字符已丢失。请重新输入这一行，另存为“CSV UTF-8”。',
  'tables.quote': '从这一行起有不成对的英文双引号，后面的行会被并入一个单元格。请删去它，或改用中文引号。',
  'tables.noHeader': '找不到{table}的表头。表格开头应有一行写着：{columns}。如果已有，请另存为“CSV UTF-8”再试。',
  'tables.noColumn': '表头缺少这些列：{columns}。请补上；暂时没有内容的可以留空。',
  'tables.columnTwice': '“{column}”列出现了两次（另见第 {first} 列）。请删去或改名其中一列。',
  'tables.columnSlip': '不认识表头“{column}”。是不是“{meant}”？是则请改正；不是则请改名为“备注”。',
  'tables.otherHeader': '这里又有一行表头，各列却与上面的不同。请把两部分的列对齐。',
  'tables.noReadings': '表头没有读数列。请把读数列命名为 1、2、3……；每行只有一个读数时可命名为“数值”。',
  'tables.readingGap': '读数列的编号不连续，缺少“{number}”。请补上这一列，或重新编号。',
  'tables.readingsTwice': '这一行在“数值”列和编号列中都有读数。请只留一处；平均值请放在“平均”列。',
  'tables.notReadings': '“{column}”列有数字，但没有当作读数。是读数则请把表头改为 1、2、3……；不是则请改名为“备注”。',
  'tables.notDates': '“{column}”列的日期没有采用。如果是试验当天的日期，请把表头改为“日期”。',
  'tables.unheaded':
    '这个单元格上方没有表头。是读数则请补上列号；如果是内容中的逗号把一格分成了两格，请去掉逗号或给整格加英文双引号。',
  'tables.unheadedRemark': '这个单元格上方没有表头，未读取。如果只是备注，请给这一列加上表头“备注”。',
  'tables.splitNumber':
    '“{text}”像是一个数被逗号分成了两格。是一个数则请去掉千分位逗号，小数用点；是两个数则请删去行末多余的逗号和数前的 0。',
  'tables.takenAsNote': '从这一行起的文字当作表后说明，未读取。是说明则请以“注：”开头；是记录则请分列填写。',
  'tables.twice': '{table}有两份，内容不同（另一份是 {other}）。请只保留一份。',
  'tables.nameSlip':
    '这个名称不是任何一张表，未读取。是不是“{table}”？是则请改名为“{table}”或“{english}”；不是则请移出。',
  'tables.unreadCopy': '这像是{table}的副本，未读取。请把需要的记录并入{table}，再把它移出。',
  'tables.unread': '这个文件名不是任何一张表，未读取。附件请放入子文件夹。',
  'tables.oldWorkbook':
    '无法读取这种文件：它是 Excel 95 或更早的格式、.xlsb，或者是用了工作簿扩展名的网页或其他文档。请用 Excel 或 WPS 打开，另存为 .xlsx；只改扩展名没有用。',
  'tables.brokenWorkbook': '这个文件不是完好的工作簿。请用 Excel 或 WPS 打开，另存为 .xlsx。',
  'tables.encrypted': '这个工作簿已加密。请打开它，去掉密码和“保护工作簿”，再保存。',
  'tables.cellPicture': '这一格是图片，不会读取。请把图中的内容填成文字。样机照片请放在材料清单的“文件”列。',
  'tables.lostPicture':
    '这一格原是图片（如 WPS 的 DISPIMG），但无法从这个文件中取出。请把图片另存到项目文件夹，并在材料清单的“文件”列填它的路径，如 photos/front.jpg；其他列请把图中的内容填成文字。',
  'tables.unpackedSize': '工作簿解压后超过 {most} MB 的上限。请删去多余的工作表、行和列。',
  'tables.uncalculated': '这个单元格的公式没有保存计算结果。请用 Excel 或 WPS 打开并保存一次，或直接填写数值。',
  'tables.hiddenDigits': '单元格显示为 {shown}，实际存的是 {stored}，按 {stored} 读取。若应为 {shown}，请重新输入。',
  'tables.shownOtherwise':
    '单元格实际存的是 {stored}，数字格式却把它显示为 {shown}。请把格式改为“常规”，再输入正确的值。',
  'tables.shownByRule':
    '这里的条件格式可能把 {text} 显示成别的数或别的单位，无法知道它是否生效。请去掉该规则中的数字格式，再输入正确的值。',
  'tables.markedFigure':
    '“{text}”的数字旁有上标、下标或带圈的符号，看不出是脚注、乘方还是数字的一位。请用普通数字写出数值（如 10³ 写作 1000），脚注写在“备注”列。',
  'tables.footnoteMark': '“{text}”末尾是脚注符号，按 {value} 读取。请把脚注写在“备注”列。',
  'tables.hiddenRow': '这一行被隐藏了，但仍然计入。不需要则请删除。',
  'tables.formulaError': '“{text}”是电子表格的公式错误，不是记录。请改正公式，或直接填写数值。',
  'tables.hashes': '单元格只有“###”：保存时列太窄，内容已丢失。请重新输入。',
  'tables.scientific':
    '“{text}”是被电子表格改成科学记数法的长数字，后几位已丢失。请把单元格设为“文本”格式，再重新输入。',
  'tables.garbled': '单元格中有乱码，原来的字符已丢失。请重新输入，另存为“CSV UTF-8”。',
  'tables.turnedDate':
    '“{text}”是日期：电子表格会把 5-7、6/12 这样的内容改成日期。请把单元格设为“文本”格式再重新输入；范围写成 5～7。',
  'tables.letter': '“{text}”不是数字：其中有字母 {letter}。是不是 {meant}？',
  'tables.strayComma': '“{text}”中有逗号，而这张表的小数用点。是不是 {meant}？如果是两个数，请分两格填写。',
  'tables.eitherNumber':
    '“{text}”可能是 {asDecimal}，也可能是 {asGrouped}，从这张表看不出来。请去掉千分位符号，全表使用同一种小数点。',
  'tables.backwards': '范围“{text}”的下限大于上限。请先写小的，再写大的。',
  'tables.expected.single': '“{text}”不是一个数。每格请只填一个数，如 302 或 12.5；不适用填“/”，未测则留空。',
  'tables.expected.range': '“{text}”不是范围。请写成 36.8～58.8 的样子。',
  'tables.expected.size': '“{text}”不是尺寸。请写成 4200×1800×1650 的样子。',
  'tables.expected.any': '“{text}”不是数值。请写成 302、36.8～58.8、4200×1800×1650 或 90/240 的样子。',
  'tables.expected.day': '“{text}”不是完整的日期。请写出四位年份和月、日，如 2025-03-04。',
  'tables.eitherDate': '“{text}”可能是 {first}，也可能是 {second}。请把年份写在前面。',
  'tables.zonedDate': '“{text}”带有时区，按北京时间是另一天。请只写日期。',
  'tables.noSuchDay': '没有“{text}”这一天。请核对年、月、日。',
  'tables.eitherTime':
    '“{text}”可能是 {first} 小时 {second} 分，也可能是 {first} 分 {second} 秒。请写明，如“{first}小时{second}分”或“{first}分{second}秒”。',
  'tables.bound': '“{text}”是一个界限，不是测得的数。请填写实际的数值。',
  'tables.identifierDate':
    '“{text}”是日期，而这里应是编号或型号：电子表格会把 2025-3-14 这样的内容改成日期。请把单元格设为“文本”格式再重新输入。如果编号确实如此，在 CSV 文件中请写成 ="{text}"。',
  'tables.takenAs.date':
    '电子表格把这个单元格改成了日期（{text}），原来输入的内容已丢失。请把单元格设为“文本”格式，再重新输入。',
  'tables.takenAs.time':
    '电子表格把这个单元格改成了时间（{text}），原来输入的内容已丢失。请把单元格设为“文本”格式，再重新输入。',
  'tables.takenAs.exponent': '电子表格把这个编号改成了科学记数法的数（{text}）。请把单元格设为“文本”格式，再重新输入。',
  'tables.struckPart': '单元格中有一部分划了删除线，只读取其余部分。',
  'tables.struckVoidable':
    '这里划了删除线，却没有写作废原因。整行不算数的，请在“作废”列写明原因；只改这一格的，请重新输入并去掉删除线。',
  'tables.struck': '这里划了删除线，而这张表没有“作废”列。不需要这一行则请删除；否则请重新输入这一格并去掉删除线。',
  'tables.struckHeader': '表头划了删除线，下面却有内容。不需要这一列则请删除；否则请去掉删除线。',
  'tables.struckReason': '作废原因划了删除线，看不出这一行是否算数。算数则请清空这一格；不算则请去掉删除线。',
  'tables.struckWithReason': '这一行连同作废原因都划了删除线，按作废处理。请去掉作废原因上的删除线。',
  'tables.struckByRule':
    '这里设有带删除线的条件格式，无法知道它是否生效，内容照常计入。不算数的行请在“作废”列写明原因，或者删除。',
  'tables.hiddenColumn': '这一列被隐藏了，但仍然计入。不需要则请删除。',
  'tables.hiddenCell': '这个单元格的格式使内容看不见，但它仍然计入。不需要则请清空。',
  'tables.hiddenSheet': '这张工作表被隐藏了，但仍然计入。不需要则请删除。',
  'tables.lineLabel':
    '不认识行首的“{label}”。这一行是读数则请编号为 1、2、3……；否则请写“单位”“组”“日期”“样机”“作废”或“备注”。',
  'tables.lineGap': '读数的编号不连续，缺少“{number}”。请补上这一行，或重新编号。',
  'tables.labelTwice': '“{label}”给出了两次，内容不同。请只保留一处。',
  'tables.noHeading':
    '这个单元格上方没有项目名称。是读数则请补上表头，如“开沟深度(mm)往”；是备注则请把表头写为“备注”。',
  'tables.struckNoFaults': '“无故障”这一行划了删除线。有故障则请删去这一行，逐条记录；没有则请去掉删除线。',
  'tables.notVoidable': '这张表的行不能作废。不需要这一行则请删除；否则请清空这一格。',
  'tables.unreadColumn': '这一列有内容，但不是这张表的列，没有读取。如果只是说明，请把表头改为“备注”。',
} as const;
