export const machines = {
  'refused.backwards': '日期 {date} 早于上一行的 {above}。请改正日期，或按日期排列各行。',
  'refused.notInEffect': '申请之日本大纲尚未实施（{effective} 起实施）。请核对日期，或改用当时有效的版本。',
  'refused.replaced': '本大纲已于 {effective} 被 {successor} 代替。此后的申请请改用新版。',
  'refused.before': '须先完成“{first}”，才能记录“{event}”。请补上前面的事件，或删去这一行。',
  'refused.incomplete':
    '“{first}”尚未完成，不能记录“{event}”：{lack}。请补齐缺少的记录；需要重做的，再记录一次“{first}”。',
  'refused.twice': '“{event}”只能记录一次。请删去重复的一行。',
  'refused.over': '鉴定已结束（{state}），不能再记录“{event}”。请删去这一行。',
  'refused.foreignStage': '{kind}鉴定没有“{event}”这一阶段。请改正事件名称。',
  'refused.stageDone': '“{event}”已于 {date} 判定为“{outcome}”，不能重做。若当时证据不全，请在后补的记录上填写“日期”。',
  'refused.noBackup': '样机表中没有备用样机。请登记备用样机，或删去这一行。',
  'refused.backupAfterFailure': '已有阶段不符合要求，不能启用备用样机。请删去这一行，并作出综合判定。',
  'refused.noNumber': '“{event}”须在“内容”列写明编号。',
  'refused.unfitNumber': '“{number}”不能用作证书编号：不得以“.”或“/”开头，不得含“..”或“\\”，且不超过 60 个字符。',
  'refused.notPassed': '鉴定结论为不通过，不能记录“{event}”。请删去这一行。',
  'refused.secondRetest': '复验只能申请一次（《办法》第 18 条）。请删去这一行。',
  'refused.lateRetest': '复验须在收到报告后 15 个工作日内申请，最后一天是 {due}（《办法》第 18 条）。请核对日期。',
  'refused.noGround': '“{event}”须在“内容”列写明事由。',
  'refused.notValid': '证书{status}，不能记录“{event}”。请核对日期，或删去这一行。',
  'refused.registration': '注册须在有效期最后 6 个月内办理，即 {from} 至 {until}。请核对日期。',
  'refused.holder':
    '“换证”须在“内容”列写明改变的项目，如：生产者=新名称；注册地址=新地址；产品型号=新型号；涵盖型号=新增的型号。',
  'refused.nothingToConfirm': '没有等待确认的变更“{item}”。“内容”须是产品变更表中须经确认的项目，且变更日期不晚于此。',
  'refused.untestedChange':
    '“{item}”的变更须加试合格才能确认：{unmet}。请把加试的读数和试验条件记入测量记录，日期须在变更之日与确认之日之间。',
  'refused.change': '{date} 没有有效的证书，不能记录产品变更。请核对日期。',

  'due.estimated': '{due}（该年节假日安排未知，为估计值）',

  'warning.missed': '{what}于 {done} 完成，晚于 {due} 的期限（《办法》第 {article} 条，{days} 个工作日）。',
  'warning.overdue': '{what}已超过 {due} 的期限（《办法》第 {article} 条，{days} 个工作日）。',
  'warning.reappraise': '{item}由 {from} 变为 {to}，超出大纲允许的范围，须重新鉴定。证书在记录“撤销”之前仍然有效。',
  'warning.unknownGround':
    '“内容”没有以《办法》第 {article} 条的某一项开头，因此不公布事由，证书照样终止。请在开头写明，如“第{article}条第1项”。',
  'warning.afterStage': '{rows}没有参与判定：{reason}。请核对日期。',
  'warning.alternative': '按解释 {id} 的另一种读法，{stage}为“{outcome}”，鉴定结论将不同。',
  'refused.otherModel':
    '换证不能把证书转给另一型号 {model}。因法律法规而更名的，请在“内容”中加上“；原因=法规”；否则须重新鉴定。',
  'calendar.badKind': '“安排”须是“休息”或“上班”，而不是“{text}”。每行的写法如：2028-01-01～2028-01-03,休息',
  'calendar.badSpan': '“{text}”不是一个假期。请写一天，或一个月以内的起止日期，如 2028-01-01～2028-01-03。',
  'refused.backupHidesFailure':
    '原样机的记录已足以判定“{item}”不符合（{observed}），不能启用备用样机。请记录该阶段并作出综合判定；记录有误的，请在“作废”列写明原因。',
  'refused.lateRows':
    '{rows}的日期晚于 {judgedOn} 的“{event}”，计入后该阶段不再符合。请把“{event}”的日期改到这些记录之后；记录有误的，请在“作废”列写明原因。',
  'warning.notCounted': '{rows}没有参与判定：{reason}。请核对；不需要的行可在“作废”列写明原因。',
  'warning.noSurvey': '本大纲没有用户调查，这张表没有参与判定。请核对“大纲”。',
  'warning.decisiveVoid': '{rows}已作废。若不作废，判定结果将不同，请核实作废的原因。',
  'warning.setAside': '{rows}中的{item}为 {observed}，不符合要求，但没有参与判定：{reason}。请核实。',
  'warning.beyondInstruments': '{name}为 {value}，仪器设备表中没有量程够得上的仪器。请核对读数，或补上所用的仪器。',
  'warning.setAsideUnpaired': '{rows}没有参与判定：{reason}。这些读数不成对，看不出是否符合要求，请核实。',
  'warning.nowCounted':
    '{stage}为“{outcome}”；若像 0.3.0 版那样只取最后一天的记录，则为“{former}”。现在{rows}也参与判定。其中不应计入的，请加一列“作废”并写明原因。',
  'warning.nowVoid':
    '{stage}为“{outcome}”，而 0.3.0 版判为“{former}”：{rows}当天的试验条件不满足，现已无效。请重做试验；条件记错的，请在那一行的“作废”列写明原因。',
  'warning.registeredAfterChange': '注册之前，{items}的变更已超出大纲允许的范围，本应重新鉴定。请核实这次注册。',
  'warning.registeredUnderOld': '注册时，所依据的大纲已被 {successor} 代替。请核实产品是否符合新版。',
  'refused.notEnded': '证书没有被撤销或注销，无须“恢复”。请删除这一行。',
  'refused.noPost': '人员表里，“{name}”在 {date} 不担任{posts}岗位。请改由担任该岗位的人办理，或更正人员表。',
  'refused.tester': '{name}做过本项目的{test}，不能{event}它的报告。请改由没有参加试验的人办理。',
  'refused.samePerson': '{name}已审核了这份报告，批准须由另一个人办理。',
  'refused.undone': '审核之后记录或大纲有过改动，审核和批准已失效，不能{event}。请重新审核、批准。',
  'refused.accepted': '材料审查已经通过，不能再记入“{event}”。不再继续的项目请记入“终止”。',
  'refused.nothingToMend': '没有等待整改的监督检查。',
  'refused.uncovered': '要增加的涵盖型号还没有通过检查：{unmet}',
} as const;
