export const lists = {
  'lists.unread':
    '这个文件不是 CSV、工作簿或 register.json，未读取。名单请另存为 .xlsx 或 CSV；附件请移出 lists 文件夹。',
  'lists.noHeader': '找不到名单的表头，未读取。应有一行写着：证书编号、产品名称、产品型号、生产者、有效期至。',
  'lists.noColumn':
    '名单缺少这些列：{columns}。请补上，或把相应的表头改成这个名称。如果这是撤销或注销的名单，请加一列“状态”。',
  'lists.columnTwice': '“{column}”列出现了两次。请删去或改名其中一列；左右并排的两张表请改为上下排列。',
  'lists.needed': '这一行没有{column}。请补上；如果原是合并的单元格，请每行都填写。',
  'lists.repeated': '{column}是空的，按合并的单元格取上一行的“{text}”。请核对后填上。',
  'lists.backwards': '有效期至 {validUntil} 早于发证日期 {issuedOn}。请核对这两个日期。',
  'lists.status': '不认识状态“{text}”。请填写：有效、已过期、注册、换证、撤销或注销。',
  'lists.twoStatuses': '这一行的状态与它的撤销或注销日期、备注不符。请改正其中一处。',
  'lists.unclear': '名单提到了撤销或注销，却看不出这张证书是哪一种，还是仍然有效。请在“状态”列填写：有效、撤销或注销。',
  'lists.notExpired': '状态写着已过期或失效，而有效期至是 {validUntil}。提前终止的请写“撤销”或“注销”；否则请核对日期。',
  'lists.struck': '这里划了删除线。证书已终止的，请去掉删除线并在“状态”列写“撤销”或“注销”；误录的请删除这一行。',
  'lists.sample': '这份名单标明是示例数据，其中的证书是虚构的，却会当作真实的证书发布。请把它移出 lists 文件夹。',
  'lists.notRegister': '这不是完好的 register.json。请从发证机构的网站重新下载。',
  'lists.badField': '这张证书的 {field} 缺失或有误。请从发证机构的网站重新下载这个文件。',
  'lists.disagree':
    '证书 {number} 的{heading}两处不一致：{here} 是“{says}”，{other} 是“{otherSays}”。请改正有误的一处。如果是后来注册或换证了，请在较晚一行的“状态”列写“注册”或“换证”；型号改了的，另加“原型号”列。',
  'lists.disagreeDossier':
    '证书 {number} 的{heading}两处不一致：{here} 是“{says}”，项目 {other} 的记录是“{otherSays}”。请改正名单，或把缺少的事件记入该项目的流程记录。',
  'lists.tooOften': '证书 {number} 在名单中出现了 {most} 次以上。请核对编号，删去重复的行。',
  'lists.unknownNumber':
    '其他名单和项目中都没有证书 {number}，这一行又缺少{columns}。请核对编号；无误则请补上这些内容，或加入最初的发证名单。',
  'lists.endingAlone':
    '其他名单和项目中都没有证书 {number}，只按这一行公布它已终止。请核对编号：如果写错了，真正的那张证书会仍显示为有效。',
} as const;
