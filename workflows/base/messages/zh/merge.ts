export const merge = {
  'merge.noTables': '导入的文件里没有可识别的表。工作表或 CSV 文件要以表名命名，如“测量记录”。',
  'merge.notATable': '这个文件不是表格，没有导入。照片请另行添加。',
  'merge.badZip': '无法打开这个压缩包，或其中的表格超过 {most} MB。请先解压，再导入其中的表格。',
  'merge.station': '“鉴定机构”表不属于某个项目，没有导入。',
  'merge.otherDossier':
    '导入文件的{item}是“{there}”，本项目的是“{here}”，没有导入任何记录。请核对是否选错了项目；如果是笔误，请先改成一致。',
  'merge.ambiguous': '“{text}”有两种读法。数字请用小数点且不加千位分隔符，日期请写成 2025-03-04，然后重新导入。',
  'merge.remarkDiffers': '“{column}”在导入文件里是“{text}”，本项目里是“{kept}”。保留了本项目的，需要时请手工修改。',
  'merge.cannotPlace': '这张表的格式特殊，并入后读出的记录会走样，所以没有导入任何记录。请把新记录手工填入这张表。',
  'merge.rewritten': '这个文件不能逐行修改，其中的表将改存为每组一行的 CSV 文件。原文件保留为 {copy}，不再读取。',
  'merge.replaced': '由导入的记录取代（{file}）',
} as const;
