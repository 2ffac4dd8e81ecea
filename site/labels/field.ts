import { label, type Label } from './label.ts';

export const field = {
  title: label('现场记录', 'In the field'),
  lead: label(
    '在机器旁边记读数，随时看到还差多少、是否符合要求。没有网络也能用，记录只存在这台设备上。',
    'Take readings beside the machine, and see what is still needed and whether it passes. It works offline, and keeps the records on this device alone.',
  ),
  invitation: label('用手机或平板在现场记读数（可离线）', 'Take readings on a phone or tablet, offline'),
  cannotRun: label(
    '这个浏览器无法运行现场记录。请启用 JavaScript，或换用较新的 Chrome、Edge 或 Safari。',
    'This browser cannot run the page. Turn JavaScript on, or use a recent Chrome, Edge or Safari.',
  ),

  preparing: label('正在保存到本机，请保持联网……', 'Saving the page to this device. Stay online…'),
  ready: label('已可离线使用', 'Ready to work offline'),
  notReady: label(
    '还不能离线使用：页面没有下载完整。请联网后刷新。',
    'Not ready to work offline: the page did not download whole. Reload it online.',
  ),
  unsupported: label(
    '这里不能离线使用：需要 https 网址，并用系统浏览器打开。页面不关闭就可以继续记录。',
    'It cannot work offline here: that needs an https address and the phone’s own browser. It goes on recording while it stays open.',
  ),
  newVersion: label(
    '程序或大纲有新版本。更新不影响已有记录。',
    'The program or an outline has a new version. Your records stay.',
  ),
  update: label('现在更新', 'Update now'),
  install: label('添加到主屏幕', 'Add to the home screen'),
  notSaved: label(
    '刚才的输入没有保存：浏览器的存储已满或被禁用。请先导出，清理空间后重新输入。',
    'That entry was NOT saved: the browser’s storage is full or blocked. Export, make room, and enter it again.',
  ),
  inWeChat: label(
    '请不要在微信里记录：微信存不了导出的文件，还会清除本页的记录。请点右上角“…”，选“在浏览器打开”。',
    'Do not record inside WeChat: it cannot save an export, and it clears what this page stores. Open the page in a browser.',
  ),
  changedElsewhere: label(
    '这个读数已在另一个页面里改动，请重新选择。',
    'Another tab has changed that reading. Choose it again.',
  ),

  notebooks: label('本机上的试验', 'Tests on this device'),
  unexported: label('有未导出的记录', 'Not exported yet'),
  unconfirmed: label('导出待确认', 'Export not confirmed'),
  exported: label('已导出', 'Exported'),
  fromDossier: label('从已有项目开始', 'Start from a dossier'),
  fromDossierNote: label(
    '选择项目的工作簿或 CSV 文件，规格、样机和仪器就不必再填。',
    'Choose its workbook or CSV files, and the specification, samples and instruments come with it.',
  ),
  fromOutline: label('从空白开始', 'Start from an outline'),
  variant: label('机型', 'Variant'),
  model: label('产品型号', 'Model'),
  dossierId: label('项目编号（选填）', 'Dossier id (optional)'),
  start: label('开始记录', 'Start'),
  mendFirst: label('这些文件有错误，请改正后再选', 'Mend these errors, and choose the files again'),
  noOutline: label(
    '这个网站上已没有这次试验所用的大纲。记录都在，可以导出为 CSV。',
    'This site no longer has the outline of this test. The records are all here, and can leave as CSV files.',
  ),

  all: label('全部试验', 'All tests'),
  tabs: {
    readings: label('读数', 'Readings'),
    machine: label('样机', 'Machine'),
    checks: label('检查', 'Checks'),
    results: label('结果', 'Results'),
    export: label('导出', 'Export'),
  },
  day: label('记录日期', 'Day of the entries'),
  whichDay: (day: string): Label =>
    label(
      `上次记的是 ${day} 的记录。接下来记哪一天的？`,
      `The last entries were dated ${day}. Which day are the next ones of?`,
    ),
  today: (day: string): Label => label(`今天 ${day}`, `Today, ${day}`),
  laterDay: label('这一天还没有到', 'That day is still to come'),
  stillDay: (day: string): Label => label(`仍是 ${day}`, `Still ${day}`),
  errors: (count: number): Label =>
    label(`${count} 处错误，改正前不作判定`, `${count} to mend before anything is judged`),
  failing: (count: number): Label => label(`${count} 项不符合`, `${count} failing`),
  neededInAll: (count: number): Label => label(`还差 ${count} 个读数`, `${count} readings still needed`),
  countsWait: label(
    '请先在“样机”页填写样机和设计值，才能算出还差多少',
    'Give the samples and design values under Machine, and the readings can be counted',
  ),
  lacking: (count: number): Label => label(`还有 ${count} 项未完成`, `${count} items incomplete`),
  allPass: label('现场各项齐全，符合要求', 'Complete, and all within limits'),

  roles: {
    condition: label('试验条件', 'Test conditions'),
    target: label('给定值', 'Given values'),
    reading: label('测量', 'Measurements'),
    dimension: label('安全尺寸', 'Safety dimensions'),
  },
  optional: label('选填', 'Optional'),
  needed: (count: number): Label => label(`还差 ${count} 个`, `${count} more`),
  enough: label('已记够', 'Enough'),
  notCounted: label('不计入', 'Does not count'),
  hasError: label('有错误', 'Error'),
  pick: label('选一个项目开始记录。', 'Choose an item to record.'),
  back: label('返回', 'Back'),
  next: label('下一项', 'Next'),
  sample: label('样机', 'Sample'),
  everySample: label('各样机共用', 'All samples'),
  chooseSample: label(
    '请先选择样机；没有可选的，请到“样机”里填写出厂编号。',
    'Choose a sample first. If there is none, give its serial number under Machine.',
  ),
  group: label('组', 'Group'),
  addGroup: label('＋加一组', '+ Group'),
  groupDone: label('这一组已记够，请选下一组。', 'This group has enough. Choose the next.'),
  groupName: label('新一组的名称', 'The new group’s name'),
  nth: (number: number): Label => label(`第 ${number} 个`, `No. ${number}`),
  correcting: (number: number): Label => label(`改第 ${number} 个`, `Correct no. ${number}`),
  record: label('记录', 'Record'),
  remove: label('删去', 'Take out'),
  cancel: label('取消', 'Cancel'),
  backspace: label('退格', 'Backspace'),
  askUnrecorded: (texts: string[]): Label =>
    label(`${texts.join('、')} 还没有记录`, `${texts.join(', ')} is not recorded yet`),
  drop: label('不要了', 'Drop it'),
  stillOnPad: (item: string): Label =>
    label(`“${item}”的键盘上还有没记录的数`, `A figure is still on the pad of ${item}`),
  apart: label('改为分开记录', 'Enter them apart'),
  inPairs: label('改为成对记录', 'Enter them in pairs'),
  uneven: label('成对的读数个数不同，请补齐', 'The paired series differ in length'),
  askRemovePair: (texts: string[]): Label =>
    label(`${texts.join('、')} 是一起记的`, `${texts.join(', ')} were taken together`),
  removePair: label('一起删去', 'Take them all out'),
  removeOne: label('只删这一个', 'Only this one'),
  askRetest: label(
    '这一天的试验条件不满足。现在是重测吗？',
    'A test condition is not met on this day. Is this a new test?',
  ),
  retest: label('是重测：作废先前的条件和读数', 'Yes: void the earlier conditions and readings'),
  sameTest: label('不是：接着记', 'No: go on with it'),
  retestReason: '试验条件不满足，重测',
  strays: label('大纲里没有的项目', 'Items that the outline does not have'),
  moveTo: label('这些读数属于哪个项目？', 'Which item do these readings belong to?'),
  move: label('改记到这个项目', 'Move them there'),
  voidTitle: label('作废这一行', 'Void this row'),
  voidWholeTest: (rows: number): Label =>
    label(
      `同一次试验的另外 ${rows} 行（含试验条件）一并作废`,
      `Void the other ${rows} rows of this test too, with its conditions`,
    ),
  voidPartners: label('与它成对的读数一并作废', 'Void the readings that pair with it too'),
  voidRow: label('作废……', 'Void…'),
  voidReason: label('作废的原因（记录会保留，但不计入）', 'Why is it void? It stays on record, and does not count.'),
  noReason: label('没有作废：请写明原因。', 'Not voided: give a reason.'),
  soFar: label('暂算', 'so far'),
  invalid: label('试验条件不满足，当天的读数不计入', 'A test condition is not met, so the day’s readings do not count'),
  voided: (reason: string): Label => label(`已作废：${reason}`, `Void: ${reason}`),
  askRestore: (rows: number): Label =>
    label(`另有 ${rows} 行是同一天因同样的原因作废的`, `Other rows of that day are void for the same reason: ${rows}`),
  restoreAll: label('一起取消作废', 'Count them all again'),
  restoreOne: label('只取消这一行', 'Only this row'),
  restore: label('取消作废', 'Count it again'),

  neededValues: label('判定要用到的设计值', 'Design values that the tests depend on'),
  otherValues: label('其余设计值', 'The other design values'),
  addRow: label('加一行', 'Add a row'),
  again: label('再记一次', 'Record again'),
  faultsNote: label('没有故障时，在“级别”里选“无”。', 'If there was no fault, choose 无 under 级别.'),

  preview: label(
    '这是按现有记录预判的结果。正式判定在记录并入项目、登记流程之后作出。',
    'This is what the records would give now. The verdict comes once they are merged into the dossier and its stages are logged.',
  ),
  needsSurvey: label('另需用户调查', 'Needs the user survey too'),

  exportNote: label(
    '直接发到共用的办公台，或把导出的文件发到电脑，在办公台里导入。可以多次导出、多次导入，记录不会重复。',
    'Send the test to a shared desk, or send a file to the computer and import it at the desk. Export and import as often as you like: nothing is added twice.',
  ),
  workbook: label('导出工作簿', 'Export a workbook'),
  csv: label('导出 CSV（zip）', 'Export CSV files (zip)'),
  toDesk: label('发到办公台', 'Send to the desk'),
  deskAddress: label('办公台的网址', 'The desk’s address'),
  deskAddressHint: label(
    '如 192.168.1.20:4443。手机须连着本站的网络。办公台会在新页面打开，请在那里登录，再点“导入并保存”。',
    'Such as 192.168.1.20:4443. The phone must be on the station’s network. The desk opens in a new tab: sign in there, and choose 导入并保存.',
  ),
  badDeskAddress: label(
    '请填写以 https:// 开头的网址，或只写地址和端口。',
    'Give an address that starts with https://, or only a host and a port.',
  ),
  tooLargeForDesk: label(
    '记录太多，不能这样发送。请导出文件，再到办公台导入。',
    'There is too much to send this way. Export a file, and import it at the desk.',
  ),
  send: label('发送', 'Send'),
  share: label('发送到微信等应用', 'Send it with another app'),
  download: label('存到本机', 'Save it on this device'),
  notShared: label(
    '这个浏览器不能发送这种文件。请再导出一次，选“存到本机”。',
    'This browser cannot send such a file. Export again, and save it on this device.',
  ),
  askArrived: label(
    '本页无法知道文件是否存好或发出。请在“下载”或对方的消息里找到它，或在办公台看到已经导入，再点下面的按钮。',
    'This page cannot tell whether the file was saved or sent. Find it first, or see it imported at the desk, and then say so.',
  ),
  arrived: label('我已找到文件', 'I have found the file'),
  fileName: (name: string, day: string): string => `${name}-现场记录-${day}`,
  discard: label('从本机删除这次试验', 'Delete this test from the device'),
  confirmDiscard: label(
    '删除后无法恢复。导出的文件已经并入项目了吗？',
    'This cannot be undone. Has the export been merged into the dossier?',
  ),
  confirmUnexported: label(
    '还有记录没有确认导出，删除后无法恢复。仍要删除吗？',
    'Some records are not known to have been exported, and will be lost for good. Delete all the same?',
  ),
};
