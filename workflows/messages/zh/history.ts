export const history = {
  'history.no-git': '找不到 git。请先安装 Git（https://git-scm.com），并确认它在 PATH 中。',
  'history.git-failed': 'git 无法读取仓库：{detail}',
  'history.no-repository': '{dir} 不在 git 仓库中，没有历史版本。请用 --data 指定仓库里的数据文件夹。',
  'history.no-commit': '仓库中没有“{revision}”这个提交。可用 git log 查看已有的提交。',
  'history.no-commit-shallow': '这个浅克隆中没有“{revision}”这个提交。请先运行 git fetch --unshallow 取回完整历史。',
  'history.no-data-at': '提交“{revision}”中没有数据文件夹 {dir}。请用 --data 指定它当时的位置。',
  'history.submodule': '{path} 是 git 子模块，其文件不在本仓库的提交中。请把这些文件直接提交到本仓库。',
  'history.bad-path': '提交中的路径 {path} 指向仓库之外，不予读取。请用 git fsck 检查仓库。',
  'history.lost-file': '仓库中缺少 {path} 的内容。请用 git fsck 检查仓库，或重新克隆。',

  'history.old-node':
    'nongjian 需要 Node {least} 或更高版本，当前是 {found}，且随附的 Node（可选依赖 node）未装好。\n请从 https://nodejs.org 安装新版 Node；或重新安装 nongjian，不要跳过可选依赖，并允许 node 包运行安装脚本。',
} as const;
