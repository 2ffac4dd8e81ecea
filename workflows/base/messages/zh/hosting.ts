export const hosting = {
  'hosting.publish': '把已生成的网站发布到文件夹、zip 包或对象存储',
  'hosting.option-folder': '发布到这个文件夹，如网站服务器的共享目录',
  'hosting.option-zip': '打成 zip 包，交给网站管理部门',
  'hosting.option-since': '上次交出的 zip 包；新包只含此后的变动',
  'hosting.option-bucket': '发布到兼容 S3 的对象存储（如 OSS、COS）的这个存储桶',
  'hosting.option-endpoint': '对象存储的访问地址，没有默认值',
  'hosting.option-cname': '访问地址是绑定到存储桶的自定义域名；须同时给出 --region，不必给出 --bucket',
  'hosting.option-prefix': '网站在存储桶中的目录',
  'hosting.option-region': '地域，如 cn-hangzhou（不用 --cname 时，默认从访问地址中读出）',
  'hosting.option-path-style': '把存储桶名放在路径而不是域名里，用于自建的存储服务',
  'hosting.option-internal': '确认要发布审计版（公开范围：全部）',
  'hosting.option-allow-older': '允许网站倒退：抹去已发布的证书、撤销或文件，或替换日期较晚的网站',
  'hosting.option-dry-run': '只列出将要发送和删除的文件，不作改动',
  'hosting.help':
    '示例：\n  nongjian publish --folder /srv/www/nongjian\n  nongjian publish --zip 网站-0701.zip --since 网站-0630.zip\n  nongjian publish --endpoint https://files.example.org --cname --region cn-hangzhou\n  nongjian publish --endpoint https://cos.ap-guangzhou.myqcloud.com --bucket my-station-1250000000\n\n请先运行 nongjian build。只发送有变动的文件，首页最后发送；只删除以前由本命令发布的文件。\n中断后再运行一次即可。密钥从环境变量 NONGJIAN_S3_ACCESS_KEY_ID 和 NONGJIAN_S3_SECRET_ACCESS_KEY 读取。',
  'hosting.step-compare': '与 {to} 比对',
  'hosting.step-send': '发送文件：{finished}/{total}',
  'hosting.step-remove': '删除旧文件：{finished}/{total}',
  'hosting.step-pack': '打包文件：{finished}/{total}',
  'hosting.published': '已发布到 {to}，截至 {asOf}。发送 {sent} 个文件，删除 {removed} 个，{unchanged} 个没有变动。',
  'hosting.would': '没有改动 {to}。实际发布将发送 {sent} 个文件，删除 {removed} 个，{unchanged} 个没有变动。',
  'hosting.packed': '已打包 {to}，截至 {asOf}，含 {sent} 个文件。',
  'hosting.packed-whole': '这是完整的网站。请网站管理部门用它整个替换原来的目录。',
  'hosting.packed-changes':
    '其中只有变动的部分。请网站管理部门把它解压到原目录并覆盖。另有 {removed} 个文件要删除；如有，列在包内的 nongjian-delete.txt 中。',
  'hosting.removals': '请先从网站目录中删除下列文件，再解压覆盖。本清单不必上传。',
  'hosting.not-today': '注意：网站是按 {asOf} 生成的，不是今天。如非有意，请重新生成后再发布。',
  'hosting.left-out': '网站文件夹里有 {count} 项不是 nongjian 生成的，没有发送：{paths}',
  'hosting.one-destination': '请用 --folder、--zip、--bucket（或 --cname）中的一个指明发布到哪里。',
  'hosting.only-with': '{options} 只能与 {main} 一起使用。',
  'hosting.no-site': '{dir} 里没有这个版本生成的完整网站。请先生成网站（nongjian build）。',
  'hosting.file-missing': '{dir} 里缺少 {path}。请重新生成网站后再发布。',
  'hosting.internal':
    '{dir} 是审计版（公开范围：全部），含有未通过和未完成的项目，所以没有发布。要面向公众，请把 station.csv 的公开范围改为“获证产品”后重新生成；目的地确实只有审计人员能访问时，请加 --internal。',
  'hosting.older':
    '这个网站截至 {asOf}，而 {to} 已截至 {last}，发布它会让此后撤销的证书重新显示为有效。请重新生成；确要回退，请加 --allow-older。',
  'hosting.overlap': '{to} 与 {other} 重叠。请发布到数据文件夹和网站文件夹以外的位置。',
  'hosting.not-a-folder': '{to} 是文件，不是文件夹。请另选位置。',
  'hosting.not-ours': '{to} 里已有内容（如 {path}），且不是 nongjian 发布的，所以没有改动它。请选一个新的或空的目录。',
  'hosting.damaged':
    '{to} 里的文件清单 {manifest} 无法读取，分不清哪些文件是 nongjian 发布的，所以没有改动。请发布到新的目录，或清空该目录后重新发布。',
  'hosting.in-the-way':
    '{to} 里的 {path} 不是 nongjian 发布的，而网站要用这个路径，所以没有改动。请把它移走后重新发布。',
  'hosting.overtaken': '另一次发布同时在写入 {to}，本次已停止。请等它结束后再发布一次。',
  'hosting.cannot-write':
    '系统拒绝了一项文件操作，发布没有完成。请确认目的地可写入、空间充足且没有被其他程序占用，然后重新发布。\n{cause}',
  'hosting.zip-name': '{file} 的文件名应以 .zip 结尾。',
  'hosting.zip-not-ours': '{file} 已存在，且不是 nongjian 打的包，所以没有改动它。请另取文件名。',
  'hosting.bad-since': '{file} 不存在，或不是 nongjian 打的包。请指明上次交出的 zip 包，或去掉 --since 打完整的包。',
  'hosting.no-endpoint':
    '请用 --endpoint 指明对象存储的访问地址，如 https://cos.ap-guangzhou.myqcloud.com；用 --cname 时填存储桶的自定义域名。',
  'hosting.bad-endpoint':
    '访问地址应形如 https://cos.ap-guangzhou.myqcloud.com 或 https://files.example.org，不带路径、参数或密钥。',
  'hosting.plain-http': '{host} 不是本机或内网的 IP 地址，请改用 https://。',
  'hosting.bad-bucket': '“{bucket}”不是存储桶名。存储桶名由 3 到 63 个小写字母、数字、点或连字符组成。',
  'hosting.no-bucket': '请填写存储桶名。只有访问地址是存储桶的自定义域名时才可以不填。',
  'hosting.cname-region':
    '从自定义域名看不出地域，而请求的签名要用到它。请填写存储桶所在的地域（--region），如 cn-hangzhou。',
  'hosting.cname-path-style': '--cname 与 --path-style 不能同时使用：自定义域名已经指明了存储桶。',
  'hosting.cancelled': '已取消发布。网站可能只更新了一部分，再发布一次即可补齐。',
  'hosting.bad-region': '“{region}”不是地域代码。地域代码形如 cn-hangzhou。',
  'hosting.bad-prefix': '“{prefix}”不能用作存储桶中的目录。请写成 nongjian 或 services/nongjian 这样的形式。',
  'hosting.no-keys': '缺少对象存储的密钥。请设置环境变量 {variables}，不要把密钥写进数据文件夹。',
  'hosting.bad-keys': '密钥为空，或含有空格、汉字等不该有的字符。请从控制台重新复制。',
  'hosting.unreachable':
    '连不上 {to}（{cause}），发布没有完成。请检查访问地址和网络后重新发布。访问地址是存储桶的自定义域名时，须加 --cname（办公台：勾选“自定义域名”），且该域名要有 HTTPS 证书。',
  'hosting.not-s3':
    '{to} 的回答不是对象存储的文件列表。请填写控制台给出的访问地址（Endpoint），或直接绑定到存储桶的自定义域名，而不是 CDN 或静态网站的域名。',
  'hosting.refused': '{to} 拒绝了请求（{reason}），发布没有完成。{hint}',
  'hosting.near-pages':
    '注意：网站已有 {megabytes} MB，接近 GitHub Pages 的上限 {most} MB。如果用的是 Pages，请及早改用 nongjian publish 发布到别处。',
  'hosting.over-pages':
    '注意：网站已有 {megabytes} MB，超过 GitHub Pages 的上限 {most} MB，那里的更新（包括撤销）可能失败。如果用的是 Pages，请改用 nongjian publish 发布到别处。',
  'hosting.odd-filing': '“{text}”不像{item}，网站页脚将照此显示。请核对，格式应如 {example}。',
  'hosting.same-zip': '新包不能覆盖上次交出的 {file}。请给新包另取文件名。',
  'hosting.hint-clock': '请校准本机的时间。',
  'hosting.hint-own-domain':
    '阿里云 OSS 不允许 2025 年 3 月 20 日起开通的用户通过默认外网域名访问中国内地的存储桶，这与密钥无关。请在控制台给存储桶绑定已备案的自定义域名和 HTTPS 证书，把它作为访问地址，并加上 --cname 和 --region（办公台：勾选“自定义域名”并填写地域）。',
  'hosting.hint-slow': '上传太慢，服务器几次都没有等到文件传完。请在网络较好时重新发布，已传完的文件不会再传。',
  'hosting.hint-keys': '请检查密钥和地域。',
  'hosting.hint-rights': '请确认该密钥有权列出、读取、写入和删除这个存储桶中的文件。',
  'hosting.hint-later': '请稍后重新发布。',
  'hosting.hint-address': '请检查访问地址、存储桶名和地域。',
} as const;
