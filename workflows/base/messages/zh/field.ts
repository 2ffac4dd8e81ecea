export const field = {
  'field.appName': '现场记录',
  'field.corrected': '第 {number} 个读数由 {old} 改为 {text}',
  'field.removed': '删去第 {number} 个读数 {old}',
  'field.enteredInError': '现场误录',
} as const;
