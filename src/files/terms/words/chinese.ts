import type { Words } from './concepts';

/** Each traditional character of the words below, followed by its simplified form. */
export const SIMPLIFIED =
  '層层號号線线徑径數数導导電电額额壓压頻频溫温並并併并繞绕聯联編编銅铜鋁铝質质損损內内氣气風风寬宽撐撑條条絕绝緣缘' +
  '總总計计備备註注說说設设產产稱称項项單单長长積积圓圆組组軸轴實实許许統统網网標标餘余圖图審审戶户訂订價价' +
  '規规體体個个裡里從从為为經经雙双兩两廢废刪删舊旧論论級级頁页張张盤盘據据對对製制範范絲丝側侧機机員员週周昇升連连帶带邊边';

// prettier-ignore
export const CHINESE: Words = {
  '': '的|每|各|值|量|为|是|采用|均|所有|全部|排列|顺序',
  encapsulation: '包封|包', layer: '层', coil: '线圈|绕组|绕线|绕制', reactor: '电抗器', wire: '导线|线|导体|单线|单丝|电磁线',
  strand: '根|股', parallel: '并绕|并联|并', turns: '匝|圈', arm: '臂', spider: '星形架|星型架|星架|吊架',
  duct: '气道|风道|散热气道|通风道|撑条|通风条', wall: '壁', bore: '模具|胎具|内模',
  // 经 is a common slip for 径, and stands so in the paper.
  diameter: '直径|径|经', radius: '半径', circumference: '周长', height: '高度|高', length: '长度|长', width: '宽度|宽',
  thickness: '厚度|厚', size: '规格|规', section: '截面|截面积',
  mean: '平均|中心|中', inner: '内|内侧', outer: '外|外侧', axial: '轴向', bare: '裸|不含绝缘|不带绝缘', series: '串接|串联连接|串联绕制', insulated: '绝缘|带绝缘|漆包|膜包', round: '圆',
  whole: '整|整数', fraction: '分数|小数|零数|尾数', extra: '余', actual: '实际|实绕',
  number: '号|序号|编号|序|次|第', count: '数|个数|数量', total: '总|合计|总计|小计|总和|共计|共',
  max: '最大', min: '最小', limit: '限值|允许|许用|极限', rated: '额定|标称', computed: '计算',
  system: '系统|电网|电源', terminal: '端', reactive: '无功',
  current: '电流|支路电流', voltage: '电压|压降', power: '容量|功率', frequency: '频率', inductance: '电感', reactance: '电抗|感抗|阻抗',
  resistive: '电阻', resistivity: '电阻率', density: '密度', 'current density': '电密',
  temperature: '温度', 'temperature rise': '温升', mass: '质量', weight: '重量|重', loss: '损耗|损',
  material: '材料|材质', copper: '铜|紫铜', aluminum: '铝', othermetal: '铜包铝', flat: '扁|矩形|箔|换位导线',
  design: '设计|方案|产品', name: '名称|型号', note: '备注|说明|注', project: '项目', unit: '单位|尺寸',
  outermost: '最外', innermost: '最内|最里',
  inward: '由外向内|从外向内|由外到内|从外到内|自外向内|由外至内|由外而内|由外往内|从外往里|从外到里|由外向里',
  outward: '由内向外|从内向外|由内到外|从内到外|自内向外|由内至外|由内而外|由内往外|从里往外|从里到外|由里向外',
  void: '取消|删除|作废|不绕|未绕', former: '原|旧|理论|初算',
  harmless:
    '日期|图号|版本|审核|校对|批准|制表|编制|签字|操作员|客户|用户|订单|合同|批号|线盘|机台|页|价格|单价|成本|张力|' +
    '相|等级|标准|颜色|树脂|玻璃|端子|铜排|铝排|汇流排|引线|螺栓|绝缘子|公差|绕向|电抗率|根据|台数|撑条数|撑条根数',
};
