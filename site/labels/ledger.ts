import { type Label, label } from './label.ts';

export const ledger = {
  title: label('签发台账', 'Ledger'),
  lead: label(
    '本站每签发一份证书或获证产品的报告，每撤销、注销或恢复一张证书，台账就增加一行。每一行都含有上一行的摘要，所以改动或删去任何一行，都会改变最新摘要。',
    'The ledger gains a line for each certificate that is issued, each report behind one, and each ending or restoration. Every line holds the digest of the one before it, so a line that is changed or removed changes the latest digest.',
  ),
  head: (lines: number): Label =>
    label(`共 ${lines} 行。最新摘要（SHA-256）：`, `It has ${lines} lines. Its latest digest (SHA-256):`),
  keep: label(
    '记下行数和这个摘要。以后任何时候，那一行的摘要都应与它相同。',
    'Note the number of lines and this digest. That line should have the same digest at any later time.',
  ),
  empty: label('台账还没有内容。', 'The ledger has no line yet.'),
  withheld: label('台账正在修复，暂不显示。', 'The ledger is being mended, and cannot be shown.'),
  file: label('下载台账（ledger.jsonl）', 'Download the ledger (ledger.jsonl)'),
  latest: label('最近的记录', 'Latest lines'),
  all: label('全部记录', 'All lines'),
  columns: [
    label('行', 'Line'),
    label('日期', 'Day'),
    label('事项', 'Event'),
    label('编号', 'Number'),
    label('文件', 'File'),
    label('本行摘要', 'Its digest'),
  ],
  withdrawal: label('撤下文件', 'File withdrawn'),
  withdrawn: label('已撤下', 'withdrawn'),
  check: label('自己核对', 'Check it yourself'),
  checkHow: label(
    '每行的 previous 是上一行（不含换行符）的 SHA-256，第一行是 64 个 0；文件的 SHA-256 应等于该行的 sha256。在网站副本的文件夹中运行这段 Python 程序即可核对：',
    "A line's previous is the SHA-256 of the line before it, without its line end, or 64 zeros for the first. A file's SHA-256 is its line's sha256. This Python program checks both, in the folder of a copy of the site:",
  ),
  audit: label(
    '比较先后两份网站副本，不需要原始记录：',
    'To compare an earlier copy of the site with a later one, with no access to the records:',
  ),
};

export const LEDGER_CHECK = `import hashlib, json

digest = lambda data: hashlib.sha256(data).hexdigest()
previous, files = "0" * 64, {}
for text in open("ledger.jsonl", "rb").read().splitlines():
    line = json.loads(text)
    assert line["previous"] == previous, line
    previous = digest(text)
    if "path" in line:
        files[line["path"]] = None if line["kind"] == "withdrawal" else line["sha256"]
for path, sha256 in files.items():
    assert sha256 is None or digest(open(path, "rb").read()) == sha256, path
print(previous)`;
