import type { Cell } from "../grids/grid.ts";
import { plainText } from "./text.ts";

/** The whole cell must match: "Not delivered", "Partly shipped" and "未关闭" are open. */
const NOT_OPEN = new RegExp(
  `^(?:${[
    "cancell?ed|cancel|void(?:ed)?|deleted|rejected|storniert",
    "closed|completed?|done|finished|(?:fully )?(?:delivered|shipped)|to bill|erledigt|abgeschlossen|geliefert",
    "(?:on[ -])?hold|held|stopped|suspended|draft|quotation(?: sent)?",
    "已?(?:取消|作废|作廢|删除|终止|(?:业务|手工|自动)?关闭|關閉|结案|結案|完成|完工|暂停|暫停|冻结)|已(?:交货|发货|交付)|全部(?:交货|发货)|草稿|暂存",
  ].join("|")})$`,
  "i",
);

/** SAP lists several: "REL PRT TECO". These say technically complete, delivered, closed and flagged for deletion. */
const SAP_NOT_OPEN = /\b(?:TECO|DLV|CLSD|DLFL)\b/;

/** The status says that nothing of the line is to be poured. Any that is not known counts as open. */
export function isNotOpen(status: Cell): boolean {
  const text = plainText(status);
  return NOT_OPEN.test(text) || SAP_NOT_OPEN.test(text);
}
