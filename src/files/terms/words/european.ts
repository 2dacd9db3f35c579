import type { Words } from './concepts';

// prettier-ignore
export const GERMAN: Words = {
  '': 'der|des|pro|je|alle|und',
  encapsulation: 'paket|wickelpaket|zylinder|zyl', 'count encapsulation': 'pakete', layer: 'lage|lagen',
  coil: 'wickel|wicklung*|spule*', reactor: 'drossel', wire: 'draht|leiter', 'count wire': 'drähte|draehte',
  strand: 'teilleiter|einzelleiter', parallel: 'parallel*', turns: 'windung*|wdg zahl|wdgn', 'count arm': 'arme', spider: 'stern|wickelstern',
  duct: 'kanal|kühlkanal|kuehlkanal|luftkanal|kühlspalt|luftspalt', wall: 'wand', bore: 'dorn',
  diameter: 'durchmesser|durchm', circumference: 'umfang', height: 'höhe|hoehe', length: 'länge|laenge', width: 'breite',
  thickness: 'dicke|stärke', section: 'querschnitt', mean: 'mittler*|mittl|mittel|mittelwert', inner: 'innen|inner*',
  outer: 'außen|aussen|äußer*', bare: 'blank*', insulated: 'isoliert*|isolation|isolierung|lack', round: 'rund',
  whole: 'ganze|volle', fraction: 'bruchteil|teil', number: 'nummer', count: 'anzahl|anz|zahl', total: 'summe|gesamt|zwischensumme',
  limit: 'zulässig*|grenz', rated: 'nenn|bemessungs', system: 'netz', terminal: 'klemmen', reactive: 'blind',
  current: 'strom', voltage: 'spannung', power: 'leistung', frequency: 'frequenz', inductance: 'induktivität|induktivitaet',
  reactance: 'reaktanz|blindwiderstand', density: 'dichte', 'temperature rise': 'erwärmung|übertemperatur',
  mass: 'masse', weight: 'gewicht', loss: 'verlust*', material: 'werkstoff', copper: 'kupfer', flat: 'flach|rechteck|profil',
  design: 'variante|typ', note: 'bemerkung*|anmerkung*', project: 'projekt', unit: 'alle maße|einheit|abmessungen',
  inward: 'von außen nach innen', outward: 'von innen nach außen', void: 'entfällt|gestrichen', former: 'alt',
  harmless: 'datum|zeichnung*|geprüft|bearbeiter|kunde|auftrag*|preis|klasse|anschluss*|schiene*',
};

// prettier-ignore
export const RUSSIAN: Words = {
  '': 'в|на|по|все|и|из',
  encapsulation: 'пакет*|цилиндр*', layer: 'слой|слоя|слое|слою', 'count layer': 'слоев',
  coil: 'обмотк*|намотк*|катушк*', reactor: 'реактор*', wire: 'провод*|проводник*', strand: 'жил*',
  parallel: 'параллел*|параллельн*', turns: 'витк*|виток', arm: 'луч*', spider: 'крестовин*', duct: 'канал*',
  diameter: 'диаметр*|диам', radius: 'радиус', height: 'высот*', length: 'длин*', width: 'ширин*', thickness: 'толщин*',
  section: 'сечени*', mean: 'средн*|ср', inner: 'внутренн*|внутр', outer: 'наружн*|внешн*|нар', bare: 'гол*|без изоляции',
  insulated: 'изоляци*|изолированн*', round: 'кругл*', whole: 'цел*|полн*', fraction: 'дробн*|доля',
  number: 'номер', count: 'число|количество|кол во', total: 'итого|всего|сумма|общ*', max: 'макс|максимальн*',
  limit: 'допустим*', rated: 'номинальн*|ном', system: 'сети|сеть', reactive: 'реактивн*',
  current: 'ток|тока', voltage: 'напряжени*', power: 'мощност*', frequency: 'частот*', inductance: 'индуктивност*',
  reactance: 'индуктивное сопротивление|реактивное сопротивление', density: 'плотност*',
  'temperature rise': 'перегрев|превышение температуры', mass: 'масса', weight: 'вес', loss: 'потери',
  material: 'материал', copper: 'медь|меди|медн*', aluminum: 'алюмини*|алюминиев*', flat: 'прямоугольн*|плоск*',
  design: 'вариант|тип', note: 'примечани*', project: 'проект', unit: 'размеры',
  inward: 'снаружи внутрь', outward: 'изнутри наружу', void: 'исключен*|удален*', former: 'стар*',
  harmless: 'дата|чертеж*|проверил|разработал|заказ*|заказчик|цена|класс|фаз*|вывод*|шин*',
};

// prettier-ignore
export const SPANISH_AND_PORTUGUESE: Words = {
  '': 'de|del|do|da|dos|das|la|el|por|todas|todos|las|as',
  encapsulation: 'paquete|pacote|cilindro|encapsulado|encapsulamento', 'count encapsulation': 'paquetes|pacotes|cilindros',
  layer: 'capa|camada', 'count layer': 'capas|camadas', coil: 'bobina|bobinado|devanado|enrolamento', reactor: 'reator',
  wire: 'hilo|alambre|fio|condutor', 'count wire': 'hilos|alambres|conductores|fios|condutores',
  parallel: 'paralelo*|en paralelo|em paralelo', turns: 'espira*|vuelta*|volta|voltas', 'count arm': 'brazos|braços', spider: 'cruceta|cruzeta',
  duct: 'ducto|duto|conducto|canal|canal de refrigeración|canal de ventilación|canal de ventilação', bore: 'mandril',
  diameter: 'diámetro', radius: 'radio|raio', height: 'altura', length: 'longitud|comprimento', width: 'ancho|anchura|largura',
  thickness: 'espesor|espessura', size: 'calibre|bitola', section: 'sección|seção',
  mean: 'medio|media|promedio', inner: 'interior|interno|interna', outer: 'exterior|externo|externa', bare: 'desnudo|nu',
  insulated: 'aislado|aislamiento|isolado|isolamento|isolação', round: 'redondo', whole: 'enteras|inteiras', fraction: 'fracción|fração',
  number: 'número', count: 'número de|no de|cantidad|quantidade', total: 'suma|soma|totales|totais', max: 'máxim*',
  limit: 'límite|admisible', rated: 'asignad*', system: 'sistema|red|rede', terminal: 'bornes|terminales|terminais', reactive: 'reactiva|reativa',
  current: 'corriente|corrente|intensidad', voltage: 'tensão|voltaje', 'rated voltage': 'tensión nominal|tensión asignada',
  'terminal voltage': 'tensión en bornes', 'system voltage': 'tensión del sistema|tensión de red', power: 'potencia', frequency: 'frecuencia|frequência',
  inductance: 'inductancia|indutância', reactance: 'reactancia|reatância', density: 'densidad*',
  'temperature rise': 'calentamiento|elevación de temperatura|elevação de temperatura', mass: 'masa|massa', weight: 'peso',
  loss: 'pérdidas|perdas', copper: 'cobre', aluminum: 'aluminio', flat: 'pletina|retangular',
  design: 'diseño|modelo', name: 'nombre|nome', note: 'nota|notas|observaciones|observações|obs', project: 'proyecto|projeto',
  unit: 'unidad*|dimensiones|dimensões|medidas|cotas',
  inward: 'de fuera a dentro|de fuera hacia dentro|de afuera hacia adentro|de fora para dentro',
  outward: 'de dentro a fuera|de dentro hacia fuera|de adentro hacia afuera|de dentro para fora',
  void: 'eliminad*|anulad*|cancelad*', former: 'anterior|antig*',
  harmless: 'fecha|data|plano|desenho|revisão|revisado|cliente|pedido|precio|preço|clase|classe|fase|fases|lote|barra*',
};
