import type { Field } from "./fields.ts";

/**
 * The headers that suggest each field, the surest first. Case, spaces, punctuation and units do not matter.
 * "Part number" comes before "Part": where a sheet has both, the second is a name that several castings share.
 * A bare "Weight" is missing on purpose: it may be net or poured, and the two differ about twofold.
 */
export const HEADER_NAMES: Record<Field, string> = {
  order: `order, order no, order number, order id, sales order, sales order no, sales document, order reference,
    order ref, so, so no, so number, production order, work order, job, job no, order line id, auftrag, auftragsnummer,
    订单号, 订单编号, 订单, 销售订单号, 销售订单, 生产订单号, 单据编号, 工单号, 合同号, 单号, 訂單號,
    po, po no, po number, id, order line, 订单行`,
  line: `line, line no, line number, line id, order line, order line no, sales document item, id (items),
    order lines/id, position, pos, 行号, 订单行号, 订单行, 项次, 分录号, item, item no`,
  quantity: `quantity, qty, order quantity, order qty, ordered quantity, ordered qty, quantity ordered, qty ordered,
    qty ord, target qty, ordered, order lines/quantity, pieces, pcs, menge, 数量, 订单数量, 订货数量, 生产数量, 销售数量, 计划数量, 件数, 數量`,
  quantityUnit: `uom, sales unit, order unit, unit of measure, order lines/unit of measure, order lines/unit,
    销售单位, 计量单位`,
  delivered: `delivered, delivered quantity, delivered qty, quantity delivered, qty delivered, shipped, shipped qty,
    qty shipped, order lines/delivery quantity, 已交数量, 已交货数量, 已发货数量, 累计出库数量, 完工数量, 入库数量`,
  openQuantity: `open quantity, open qty, open pieces, remaining, remaining quantity, remaining qty, outstanding,
    outstanding qty, balance qty, 未交数量, 未完成数量, 未完工数量, 剩余数量, 欠交数量`,
  dueDate: `due date, due, delivery date (items), delivery date, requested delivery date, required date,
    promised date, date due, commitment date, deadline, ship date, basic finish date, finish date, liefertermin,
    promise date, basic fin, 交期, 交货日期, 交货期, 交付日期, 要货日期, 需求日期, 计划完工日期, 预完工日期, 完工日期, 交貨日期`,
  status: `line status, item status, order status, system status, status, overall status, delivery status,
    行状态, 业务关闭, 关闭状态, 业务状态, 订单状态, 状态, 狀態, 单据状态`,
  formerOrders: `amended from, 修订自`,
  priority: `priority override, 指定优先级`,

  customer: `customer code, customer no, customer number, customer id, customer, sold-to party, client, kunde,
    客户编码, 客户代码, 客户编号, 客户, 购货单位, 客戶, customer name, 客户名称, 客户简称`,
  customerName: `customer name, sold-to party name, 客户名称, 客户简称, customer, 客户`,
  credit: `credit, credit grade, credit rating, credit level, credit class, customer credit, 信用等级, 信用, 客户等级, 信用级别`,

  casting: `casting code, casting no, casting number, casting id, casting, part no, part number, part code, part,
    item code, material number, order lines/product, product code, product, sku, article, artikel,
    铸件编号, 铸件编码, 铸件号, 铸件, 零件号, 零件编号, 物料编码, 物料代码, 物料编号, 存货编码, 产品编码, 料号, 图号, 零件图号, 零件號,
    drawing no, pattern, pattern no, material, item, item no`,
  castingName: `casting name, part name, item name, product name, material description, description,
    铸件名称, 零件名称, 物料名称, 存货名称, 产品名称, 品名, casting, part, product, 铸件`,
  grade: `grade, alloy grade, material grade, steel grade, alloy, werkstoff, 牌号, 材料牌号, 材质, 材料, 钢号, 材質, material`,
  pouredKg: `poured, poured weight, poured wt, pour weight, pouring weight, gross weight, gross, liquid weight,
    pour wt, giessgewicht, gießgewicht, 浇注重量, 浇注重, 浇铸重量, 钢水重量, 铁水重量, 澆注重量`,
  netKg: `net, net weight, net wt, casting weight, 净重, 毛坯重量, 毛坯重, 铸件重量`,
  yield: `yield, casting yield, 工艺出品率, 出品率`,
  moldsPerDay: `molds per day, moulds per day, molds/day, moulds/day, molds a day, daily molds, daily moulds,
    molding capacity, moulding capacity, 日造型能力, 日造型量, 日造型数, 每日铸型数, 每日造型数`,
  cavities: `cavities, cavity, pieces per mold, pieces per mould, 型腔数, 型腔, 每型件数`,
  finishingDays: `finishing days, finishing, fettling days, 清理天数, 后处理天数`,
  flasks: `flask, flasks, flask type, flask size, flask code, sand box, molding box, moulding box, box,
    formkasten, 砂箱, 砂箱类型, 砂箱型号, 砂箱规格`,
  flasksPerMold: `flasks per mold, flasks per mould, flask count, 每型砂箱数, 砂箱数量`,

  family: `family, alloy family, family code, 合金族, 合金族编码`,
  familyName: `family name, 合金族名称`,
  capacityKg: `capacity, heat capacity, 容量, 炉次容量, 装炉量`,
  grades: `grades, grade, 牌号, 材质`,
  meltOrder: `melt order, 熔炼顺序`,

  flask: `flask, flask type, flask code, flask size, 砂箱, 砂箱类型, 砂箱型号, 砂箱规格`,
  flaskName: `flask name, 砂箱名称`,
  available: `stock, available, count, quantity, qty, 库存, 可用数量, 数量`,
  holdDays: `hold days, 占用天数`,

  furnace: `furnace, furnace code, 熔炉, 熔炉编码`,
  furnaceName: `furnace name, 熔炉名称`,
  heatsPerDay: `heats per day, heats a day, heats, 每日炉次数, 炉次数`,
};

/** In a list of master data, plain "Code" and "Name" belong to what the list is of. */
export const CODE_NAMES = "code, no, number, id, 编码, 编号, 代码";
export const NAME_NAMES = "name, description, 名称";

/** Above the headers, these give the weights' unit: "Weight (t)" over "Net" and "Poured", or the title "单位：吨". */
export const UNIT_CAPTIONS =
  "weight, weights, all weights, unit, units, weight unit, gewicht, 重量, 单重, 单位, 重量单位";

/** Headers that only Odoo's and ERPNext's exports have. Both leave an order's own columns blank on its later lines. */
export const FILL_DOWN_HEADER = /^order lines?\/|\(items\)$/i;
