export const ledger = {
  'ledger.broken':
    '台账从这一行起被改动或损坏了，无法再接续。请从 git 或备份中恢复它，或运行 nongjian issue --from 已发布的网站 --only。',
  'ledger.behind': '{count} 个项目已签发的文件还没有记入台账。请运行 nongjian issue --only；它不签发新的文件。',
  'ledger.recordLost':
    '台账记有 {day} 的“{event}”（{number}），但它的文件夹不见了。请从 git 或备份中恢复，或运行 nongjian issue --from 已发布的网站 --only。要撤回撤销或注销，请登记“恢复”。',
  'ledger.recordDiffers':
    '这条记录或它的 PDF 与台账所记的不同。请从 git 或备份中恢复，或运行 nongjian issue --from 已发布的网站 --only。',
  'ledger.noSuchFile': '台账中没有 {path}。请写它在网站上的路径，如 appraisals/ZX2025-001/report-1.pdf。',
  'ledger.stillStands': '{path} 是现行的文件，不能撤下。请先登记“更正报告”或“换证”并签发新的文件。',
  'ledger.withdrawn': '已在台账中记下撤下 {path}。下次发布后网站上不再有它。',
  'ledger.badZip': '{file} 不是完整的 zip 包。请重新复制，或给出网站的文件夹。',
  'ledger.badRegister': '{site} 的 register.json 无法读取，无从知道那里发布过哪些证书。',
  'ledger.unreachable': '无法读取 {site}（{cause}）。请给出网站的最终地址（不跟随跳转），或它的文件夹、zip 包。',
  'ledger.more': '  ……另有 {count} 项',
  'ledger.listedBeyond': '名单中的证书 {number}（{status}）',
  'ledger.back.dropped': '  证书 {number} 不见了',
  'ledger.back.ending': '  证书 {number} 由“{was}”变回“{is}”',
  'ledger.back.event': '  证书 {number} 于 {date} 的“{event}”不见了',
  'ledger.back.ground': '  证书 {number} 撤销或注销的依据变了',
  'ledger.back.removed': '  {path} 不见了',
  'ledger.back.changed': '  {path} 的内容变了',
  'ledger.back.shorter': '  台账原有 {lines} 行，第 {line} 行起不见了',
  'ledger.back.forked': '  台账原有 {lines} 行，第 {line} 行起与原来不同',
  'ledger.fault.chain': '  台账第 {line} 行无法读取，或与上一行接不上',
  'ledger.fault.file': '  {path} 不存在，或不是台账第 {line} 行所记的文件',
  'ledger.fault.event': '  register.json 没有体现台账第 {line} 行：证书 {number} 于 {day} 的“{event}”',
  'ledger.from.damaged':
    '{site} 中的 {path} 缺失、已损坏，或与它的台账不符。请使用完整的网站副本再运行一次；只含变动的 zip 包不够。',
  'ledger.from.lacks':
    '{site} 的台账记有项目 {id} 的 {name}，却没有它的记录。请使用完整的网站副本再运行一次；只含变动的 zip 包不够。',
  'ledger.from.otherStation':
    '{site} 是“{theirs}”的网站，而这个数据文件夹属于“{ours}”，所以没有改动。如果本站改过名，请暂时把 station.csv 的机构名称改回去再运行。',
  'ledger.from.needsFolder': '{site} 是 0.4.0 或更早的版本生成的。请把它解压或下载到一个文件夹，再给出该文件夹。',
  'ledger.from.setAside':
    '注意：本机项目 {id} 的 {name} 与网站所发布的冲突，已移到 {to}。如果它已交给别人，请通知对方作废。',
  'ledger.from.mended': '损坏的台账已移到 {to}，并按网站的台账重建。',
  'ledger.from.rechained':
    '注意：本机台账自第 {line} 行起的内容没有在该网站发布过，已接在网站的台账之后，这些行的摘要随之改变。',
  'ledger.from.listed': '网站上有 {count} 张来自名单的证书是本机名单所没有的，已存为 {file}。找回原名单后可以删除它。',
  'ledger.build.issuedOnly': '已登记而未签发的报告、证书和“恢复”暂不发布；撤销、注销照常发布',
  'ledger.build.knewMore': '注意：{out} 中原来的网站比刚生成的多知道一些事：',
  'ledger.build.whatNow':
    '如果那个网站发布过，请不要用新网站覆盖它。先运行 nongjian issue --from 已发布的网站 --only，再重新生成。',
  'ledger.build.notCompared': '注意：{out} 中原来的网站无法读取，没有与新网站比较。',
  'ledger.publish.previous': '上次发布的网站（文件夹、zip 包或网址）；zip 包不得比它倒退',
  'ledger.publish.faulty': '{dir} 与它自己的台账不符，所以没有发布。请重新生成网站。',
  'ledger.publish.goesBack': '没有发布：与 {to} 相比，这个网站是倒退的。',
  'ledger.publish.wayOut':
    '数据文件夹可能是旧的副本，或另一台电脑发布过别的内容。请运行 nongjian issue --from {from} --only 取回缺少的内容，再重新生成并发布。也请核对本机的日期，以及是否用了 --at、--as-of 或 --issued-only。确要倒退，请加 --allow-older。',
  'ledger.publish.siteAddress': '<网站的网址>',
  'ledger.publish.wholeCopy': '<已发布网站的完整副本>',
  'ledger.publish.undone': '--allow-older 允许了下列倒退：',
  'ledger.publish.kept': '有 {count} 个已发布的文件因记录有错而暂缺，应留在原处不动。',
  'ledger.publish.notCompared':
    '注意：没有与已发布的网站比较。请用 --previous 或 --since 给出上次交出的网站，以免撤销等事实被抹去。',
  'ledger.audit': '比较先后两份网站副本，看后一份有没有丢失、改动或撤回已发布的内容',
  'ledger.audit.old': '较早的网站：文件夹或 zip 包',
  'ledger.audit.new': '较晚的网站：文件夹、zip 包或网址',
  'ledger.audit.help':
    '示例：\n  nongjian audit 网站-0630.zip public\n\n不需要数据文件夹。退出状态：0 没有倒退，1 有倒退或与台账不符，2 命令有误。',
  'ledger.audit.site': '{site}：截至 {asOf}，{count} 张证书。',
  'ledger.audit.noLedger': '它没有台账。',
  'ledger.audit.partial': '{site} 只含变动的部分。请给出完整的网站。',
  'ledger.audit.faulty': '{site} 与它自己的台账不符：',
  'ledger.audit.goesBack': '{site} 是倒退的：',
  'ledger.audit.withheld':
    '注意：后一份网站声明记录有错，暂缺 {count} 张证书和 {files} 个文件，这些没有比较。请过后再核对。',
  'ledger.audit.forwards':
    '没有倒退：先前的证书、撤销和注销、带编号的 PDF 和台账都还在，且与台账相符；各证书页面的状态和现行的 PDF 也与之相符。',
  'ledger.restore.site': '已发布的网站（文件夹、zip 包或网址），用来查看备份之后又发布过什么；默认是 public',
  'ledger.restore.beyond': '{site} 还发布过这份备份所没有的 {count} 项：',
  'ledger.restore.wayOut': '继续工作之前，请运行：nongjian issue --data {data} --from {site} --only',
  'ledger.restore.same': '{site} 没有发布过这份备份所没有的内容。',
  'ledger.restore.notCompared':
    '没有与已发布的网站比较，备份之后签发的文件和撤销、注销可能不在其中。请运行：nongjian issue --data {data} --from 已发布的网站 --only',
  'ledger.item': '  {what}',
  'ledger.back.renaming': '  证书 {number} 变回换证之前的生产者或型号',
  'ledger.back.renewal': '  证书 {number} 延续到 {validUntil} 的“注册”不见了',
  'ledger.cleared': '注意：证书 {number} 原来显示“待核实”，现在是“有效”。请确认它确实没有被撤销或注销。',
  'ledger.publish.laterDay': '那里的网站截至 {last}，而这个网站截至 {asOf}。两台电脑的日期或 --as-of 可能有一个不对。',
  'ledger.audit.disagrees': '{site} 自相矛盾：',
  'ledger.fault.status': '  {path} 没有像 register.json 那样把证书 {number} 显示为“{status}”',
  'ledger.fault.standing': '  {path} 不是台账所记的现行文件',
  'ledger.audit.unissued': '注意：{path} 尚未签发，台账没有记载它，它还可能改变。',
} as const;
