export const register = {
  'register.noSuchFolder': '没有文件夹 {dir}。',
  'register.noSuchFile': '找不到文件“{name}”。请核对名称和大小写，或把文件放进来。',
  'register.notAFile': '“{name}”不是普通文件。请改成文件的路径。',
  'register.unreadable': '无法读取“{name}”（{reason}）。请检查权限；文件若在 Excel 或 WPS 中打开，请先关闭。',
  'register.linkOutside': '“{name}”是指向文件夹以外的链接。请换成文件本身。',
  'register.linkedFolder': '这个文件夹是链接，不予读取。请换成文件夹本身。',
  'register.tooLarge': '“{name}”超过 {most} MB。请缩小后再放入。',
  'register.idTwice': '有不止一个档案文件夹叫“{id}”。文件夹名就是项目编号，请改掉其中一个。',
  'register.reportTwice': '报告编号 {number} 也用于 {other}。请改正其中一个。',
  'register.certificateTwice': '证书编号 {number} 也用于 {other}。请改正其中一个。',
  'register.noFirst': '没有编号为 {id} 的档案。“原项目编号”须是首次鉴定的文件夹名。',
  'register.retestsItself': '“原项目编号”不能是本档案自己。请填首次鉴定的编号，或清空。',
  'register.retestOfRetest': '{id} 本身是复验，不能再复验（《办法》第 18 条）。请作为新的申请，清空“原项目编号”。',
  'register.secondRetest': '{other} 也是 {id} 的复验，而复验只有一次（《办法》第 18 条）。请改正其中一个。',
  'register.notRequested': '{id} 的流程记录中没有“申请复验”。请补记，或清空“原项目编号”。',
  'register.otherModel': '{id} 鉴定的是 {model}，与本档案的型号不同。请核对“原项目编号”。',
  'register.beforeRequest': '本档案的申请早于 {id} 申请复验之日（{date}）。请核对日期。',
  'register.barred':
    '该生产者的证书 {number} 于 {date} 依《办法》第 25 条第 {item} 项被撤销，此后五年内不得申请（第 11 条第 5 项）。请核实这次申请。',
  'register.unfiled':
    '{id} 表明生产者在 {since} 已改用“{now}”，而本证书到 {due} 仍未换证（《办法》第 25 条第 2 项）。请核实，并记录“换证”。',
} as const;
