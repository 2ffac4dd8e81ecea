# 每个合并请求都经过检查；合并到 main 后发布网站，此后每天重新发布一次。
# 所用的 nongjian 是本仓库里的 tool/nongjian.tgz，不是 npm 上同名的包。
name: 检查与发布

on:
  pull_request:
  push:
    branches: [main]
  schedule:
    - cron: '17 16 * * *' # 北京时间每天 0:17，使到期的证书当天就显示为已过期
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}

defaults:
  run:
    shell: bash

jobs:
  check:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pull-requests: write
    outputs:
      uploaded: ${{ steps.upload.outcome == 'success' }}
    steps:
      - name: 仓库必须是私有的
        if: github.event.repository.visibility == 'public'
        run: |
          echo '::error::本仓库含有个人信息，请立即在 Settings 中改为 Private。'
          exit 1

      - uses: actions/checkout@v6
        with:
          fetch-depth: 0 # 页面要列出每个项目的全部提交
          lfs: true
          persist-credentials: false

      - uses: actions/setup-node@v6
        with:
          node-version: 24

      - name: 安装 nongjian
        id: install
        working-directory: tool
        run: |
          if [ -f package-lock.json ]; then npm ci --ignore-scripts; else npm install --ignore-scripts; fi
          echo "$PWD/node_modules/.bin" >> "$GITHUB_PATH"

      - name: 说明改动
        if: github.event_name == 'pull_request'
        run: nongjian diff HEAD^1 HEAD --markdown --lang zh | tee "$RUNNER_TEMP/diff.md" >> "$GITHUB_STEP_SUMMARY"

      - name: 把说明贴到合并请求
        if: github.event_name == 'pull_request' && github.event.pull_request.head.repo.full_name == github.repository
        env:
          GH_TOKEN: ${{ github.token }}
          NUMBER: ${{ github.event.number }}
        run: gh pr comment "$NUMBER" --body-file "$RUNNER_TEMP/diff.md" --edit-last --create-if-none

      - name: 检查记录
        run: nongjian check data --lang zh

      # 记录有错时，本次运行显示为失败，但其余项目以及撤销、注销照常发布。
      - name: 生成网站
        if: ${{ !cancelled() && steps.install.outcome == 'success' }}
        run: nongjian build --data data --out public --keep-going --lang zh

      # GitHub Pages 是公开的。公开范围是“全部”时，这一步会拒绝，网站不会上传。
      - name: 取出可以公开的网站
        id: public
        if: ${{ !cancelled() && github.ref == 'refs/heads/main' && hashFiles('public/register.json') != '' }}
        run: nongjian publish --out public --folder "$RUNNER_TEMP/pages" --lang zh

      - id: upload
        if: ${{ !cancelled() && steps.public.outcome == 'success' }}
        uses: actions/upload-pages-artifact@v5
        with:
          path: ${{ runner.temp }}/pages

  publish:
    if: ${{ !cancelled() && needs.check.outputs.uploaded == 'true' }}
    needs: check
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - id: pages
        uses: actions/deploy-pages@v5
