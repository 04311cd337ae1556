import type { SlipTerm } from "../../parse/slots/facts.js";
import type { Language } from "../../text/language.js";

// What each term means, in one or two sentences to read out. The month's figure follows as another.

const en: Record<SlipTerm, string> = {
  "basic-charge":
    "The basic charge is a fixed monthly amount that depends on the size of your contract, and not on how much you use. It is halved in a month with no use at all.",
  "minimum-charge":
    "The minimum charge is a fixed monthly amount that pays for your first few kWh, and takes the place of a basic charge. It is due in full however little you use.",
  "energy-charge":
    "The energy charge is for the electricity that you used: the kWh times your plan's rate. Where a plan has tiers, each tier's rate applies only to the kWh that fall in that tier.",
  seasons:
    "Some plans charge a different rate for each season. When a bill spans two seasons, each season's kWh are charged at that season's rate.",
  "time-bands":
    "A time-of-use plan divides the day into bands, such as day and night. The kWh that you use in each band are charged at that band's rate.",
  "fuel-adjustment":
    "The fuel cost adjustment passes on changes in the import prices of crude oil, LNG and coal, month by month. It is added to your bill when fuel costs more than the base price, and taken off when it costs less.",
  "net-adjustment":
    "The net adjustment is the fuel cost adjustment together with the island adjustment, any market adjustment and any government subsidy. Many slips print only this one figure.",
  "average-fuel-price":
    "The average fuel price combines the import prices of crude oil, LNG and coal over three months, ending three months before the bill. Its distance from the base price decides the fuel cost adjustment.",
  "base-fuel-price":
    "The base fuel price is the cost of fuel that was assumed when the tariff was set. For each 1,000 yen that the average fuel price lies above or below it, the adjustment moves by one base unit.",
  "fuel-cap":
    "On regulated plans, an average fuel price above the cap counts as the cap, so the adjustment rises no further. Many other plans have no cap.",
  "island-adjustment":
    "The island adjustment shares changes in the cost of fuel for remote islands among all customers in the area, so that islanders pay the same rates. It follows the price of crude oil, month by month.",
  "market-adjustment":
    "The market price adjustment passes on changes in the wholesale price of electricity. It applies to high-voltage contracts in some areas, and not to the regulated household plans.",
  subsidy:
    "The government's subsidy takes a set amount off each kWh in the months that it covers. It comes off your bill automatically, with no need to apply.",
  surcharge:
    "The renewable surcharge pays for the electricity that is bought from solar, wind and other renewable sources, and every customer pays it by the kWh. The government sets one rate for the whole country, which changes each year with the May bill.",
  "solar-surcharge":
    "The solar surcharge paid for surplus solar power that was bought under an earlier scheme. It was last charged on the September 2014 bill.",
  "debit-discount":
    "The direct-debit discount comes off your bill when the previous one was drawn from your account at the first attempt. Not every plan has it.",
  "discounts-and-fees":
    "Discounts and fees are set by each retailer for its own plans, as a monthly amount, a rate or a percentage. Some apply to everyone on the plan, and others only if you have chosen them.",
  "power-factor":
    "The power factor shows how efficiently your equipment uses the power that is supplied. On contracts that take it into account, a factor above 85% lowers the basic charge and one below raises it.",
  "monthly-minimum":
    "The monthly minimum is the least that a month's electricity can cost on some plans. If the charges add up to less, you pay the minimum instead, and the renewable surcharge on top.",
  "consumption-tax":
    "All the rates already include consumption tax, so nothing is added to the total. The tax on your slip only shows how much of the total it makes up.",
  rounding:
    "Each charge is worked out to a hundredth of a yen, and their sum is rounded down to the yen. The renewable surcharge is rounded down by itself and then added.",
  proration:
    "When you move in or out, the bill covers only part of a month. The basic or minimum charge and the width of each tier are then scaled to the days that you were supplied.",
  "billing-month":
    "A month's bill runs from the meter reading in the month before to the day before that month's reading. So most of January's bill may be for electricity that you used in December.",
  "contract-size":
    "The size of your contract, in amperes, kVA or kW, is how much electricity you can use at one time. A larger contract lets you run more appliances together, and has a higher basic charge.",
  "meter-reading":
    "The reading is the running total on your meter. This reading less the last one is the month's use in kWh, and one kWh is 1,000 watts used for an hour.",
  "wheeling-charge":
    "The wheeling charge is what your retailer pays to use the power lines. Where a slip shows it for reference, it is already part of the rates and is not added to the total.",
};

const ja: typeof en = {
  "basic-charge":
    "基本料金は、ご使用量にかかわらず、ご契約の大きさに応じて毎月いただく料金です。まったくご使用のない月は半額になります。",
  "minimum-charge":
    "最低料金は、基本料金の代わりに毎月いただく定額の料金で、最初の一定量までの電気代を含んでいます。ご使用量がそれより少なくても、金額は変わりません。",
  "energy-charge":
    "電力量料金は、お使いになった電気の量に単価をかけた料金です。段階のあるプランでは、それぞれの段階に入る分だけに、その段階の単価がかかります。",
  seasons:
    "プランによっては、季節ごとに電力量料金の単価が異なります。2つの季節にまたがる月は、それぞれの季節のご使用量に、その季節の単価をかけて計算します。",
  "time-bands":
    "時間帯別のプランでは、1日を昼間や夜間などの時間帯に分けています。それぞれの時間帯のご使用量に、その時間帯の単価をかけて計算します。",
  "fuel-adjustment":
    "燃料費調整額は、原油・LNG・石炭の輸入価格の変動を、毎月の電気料金に反映するものです。燃料価格が基準より高い月は加算し、低い月は差し引きます。",
  "net-adjustment":
    "燃料費等調整額は、燃料費調整に、離島ユニバーサルサービス調整や市場価格調整、国の補助による値引きを合わせたものです。検針票には、この合計だけが載っていることがよくあります。",
  "average-fuel-price":
    "平均燃料価格は、ご請求月の5か月前から3か月前までの原油・LNG・石炭の輸入価格を、ひとつにまとめた価格です。この価格と基準の価格との差で、燃料費調整単価が決まります。",
  "base-fuel-price":
    "基準燃料価格は、いまの料金を決めたときに前提とした燃料価格です。平均燃料価格がこれより1,000円上下するごとに、燃料費調整単価が基準単価の分だけ動きます。",
  "fuel-cap":
    "従量電灯などの規制料金では、平均燃料価格が上限を超えても、超えた分は燃料費調整に反映しません。そのほかのプランには、上限のないものが多くあります。",
  "island-adjustment":
    "離島ユニバーサルサービス調整は、離島でも本土と同じ水準の料金で電気をお届けするため、離島の発電用燃料費の変動をエリアのお客さま全体でご負担いただくものです。原油価格に応じて毎月見直します。",
  "market-adjustment":
    "市場価格調整は、卸電力市場の価格の変動を電気料金に反映するものです。一部エリアの高圧・特別高圧のご契約が対象で、ご家庭向けの規制料金にはかかりません。",
  subsidy:
    "国の補助は、対象の月のご使用量に応じて、電気料金から一定額を値引きするものです。自動的に差し引かれますので、お申し込みは必要ありません。",
  surcharge:
    "再エネ賦課金は、太陽光や風力などで発電された電気の買い取り費用を、電気をお使いのすべての方にご使用量に応じてご負担いただくものです。単価は国が全国一律で定め、毎年5月分から切り替わります。",
  "solar-surcharge":
    "太陽光発電促進付加金は、以前の制度で太陽光発電の余った電気を買い取った費用を、ご負担いただいていたものです。2014年9月分のご請求で終了しています。",
  "debit-discount":
    "口座振替割引は、前月の料金が1回目の振替日に引き落とされた場合に、当月の料金から差し引く割引です。プランによっては、この割引はありません。",
  "discounts-and-fees":
    "割引や手数料は、電力会社がプランごとに、月額・単価・割合のいずれかで定めているものです。そのプランのすべてのお客さまに適用されるものと、お申し込みいただいた場合だけのものがあります。",
  "power-factor":
    "力率は、お届けした電気を設備がどれだけ有効に使っているかを表す割合です。力率が適用されるご契約では、85%を上回ると基本料金が割引になり、下回ると割増になります。",
  "monthly-minimum":
    "最低月額料金は、1か月の料金の下限です。計算した料金がこれを下回る月は、最低月額料金に再エネ賦課金を加えた額をご請求します。",
  "consumption-tax":
    "電気料金の単価はすべて税込ですので、消費税が別に加算されることはありません。検針票の消費税等相当額は、ご請求額のうち消費税にあたる金額を示したものです。",
  rounding:
    "各料金は銭単位まで計算し、その合計の1円未満を切り捨てます。再エネ賦課金は、別に1円未満を切り捨ててから加えます。",
  proration:
    "日割計算は、お引越しなどでご使用期間が1か月に満たないときの計算方法です。基本料金や最低料金と、各段階のご使用量の幅を、ご使用の日数に応じて計算します。",
  "billing-month":
    "ひと月分のご請求は、前月の検針日から当月の検針日の前日までのご使用分です。そのため、たとえば1月分には、12月にお使いになった電気も含まれます。",
  "contract-size":
    "契約アンペアや契約容量は、同時にお使いいただける電気の大きさです。大きいほど多くの電気製品を一度に使えますが、基本料金も高くなります。",
  "meter-reading":
    "指示数は、メーターが示すこれまでのご使用量の累計で、今回と前回の差がその月のご使用量になります。単位のkWhは、1,000ワットの電気を1時間使ったときの量です。",
  "wheeling-charge":
    "託送料金は、電気をお届けする送配電網の利用料です。検針票に参考として載っている金額は電気料金にすでに含まれており、別にご請求するものではありません。",
};

export const meaningText: Record<Language, typeof en> = { en, ja };
