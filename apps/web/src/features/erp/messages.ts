import { defineMessages } from "../../i18n/messages.ts";

export const messages = defineMessages({
  title: { en: "ERP connections", zh: "ERP 连接" },
  description: {
    en: "Heatplan reads open sales order lines from your ERP, and writes nothing to it. A pull that fails changes nothing.",
    zh: "Heatplan 从 ERP 读取未结销售订单行，不向 ERP 写入任何内容。导入失败时不会更改任何数据。",
  },
  add: { en: "Connect an ERP", zh: "连接 ERP" },
  none: { en: "No ERP is connected", zh: "尚未连接 ERP" },
  noneHelp: {
    en: "ERPNext and Odoo connect here. Any other system can send its orders with an API key, or export a sheet.",
    zh: "ERPNext 和 Odoo 可在此连接。其他系统可以用 API 密钥发送订单，或导出表格。",
  },
  connector: { en: "Kind of ERP", zh: "ERP 类型" },
  nameHelp: { en: "Marks its order lines, and cannot be changed.", zh: "用于标记其订单行，保存后不能更改。" },
  url: { en: "Address", zh: "地址" },
  secretKept: { en: "Leave it empty to keep the stored one.", zh: "留空则沿用已保存的值。" },
  schedule: { en: "Pull", zh: "导入频率" },
  onDemand: { en: "Only on demand", zh: "仅手动" },
  everyMinutes: { en: "Every {minutes, number} minutes", zh: "每 {minutes, number} 分钟" },
  everyHours: {
    en: "{hours, plural, one {Every hour} other {Every # hours}}",
    zh: "每 {hours, number} 小时",
  },
  lastPull: { en: "Last pull", zh: "上次导入" },
  lastSuccess: { en: "Last success", zh: "上次成功" },
  nextPull: { en: "Next pull", zh: "下次导入" },
  test: { en: "Test", zh: "测试连接" },
  testPassed: { en: "The connection works: order lines can be read.", zh: "连接正常，可以读取订单行。" },
  testFailed: { en: "The test failed", zh: "连接测试失败" },
  pull: { en: "Pull now", zh: "立即导入" },
  pulling: { en: "Pulling", zh: "正在导入" },
  pullFailed: { en: "The last pull failed, and changed nothing", zh: "上次导入失败，未更改任何数据" },
  deleteTitle: { en: "Delete the connection {name}?", zh: "删除连接 {name}？" },
  deleteHelp: {
    en: "Its stored key is erased. Its order lines stay, and are no longer kept up to date.",
    zh: "已保存的密钥将被清除。其订单行会保留，但不再更新。",
  },
});
