import type { Words } from './concepts';

// prettier-ignore
export const ENGLISH: Words = {
  '': 'of|the|per|each|for|is|are|all|with|and|value|given|listed|used',
  encapsulation: 'encapsulation|encaps|encap|encl|enc|package|pack|pkg|packet|cylinder|cyl|envelope|winding group',
  'count encapsulation': 'encapsulations|packages|packs|cylinders',
  layer: 'layer|lyr|lay', 'count layer': 'layers',
  coil: 'coil|winding|windings|wound|wdg', reactor: 'reactor',
  wire: 'wire|conductor|cond', 'count wire': 'wires|conductors',
  strand: 'strand|str|nb', 'count strand': 'strands', parallel: 'parallel|parallels|par|in parallel|in hand|filar',
  turns: 'turns|turn|trns', arm: 'arm|spoke', 'count arm': 'arms|spokes', spider: 'spider|star',
  duct: 'duct|ducts|air duct|cooling duct|cooling ducts|air gap|cooling gap|air channel|cooling channel|duct stick|duct spacer',
  wall: 'wall', bore: 'bore|mandrel',
  diameter: 'diameter|diameters|diam|dia|diametre|ø|φ|d', 'mean diameter': 'diamid|dmid|davg',
  radius: 'radius|radii', circumference: 'circumference|girth', height: 'height|heights|ht|hgt|h', length: 'length',
  width: 'width', thickness: 'thickness|thick|thk', size: 'size|gauge|gage', section: 'area|cross section|csa|cross sectional',
  mean: 'mean|average|avg|mid|middle|center|centre|pitch|centerline|centreline', inner: 'inner|inside|internal|int',
  outer: 'outer|outside|external|ext', axial: 'axial', bare: 'bare|uninsulated|without insulation|excluding insulation|exclude insulation', round: 'round',
  insulated: 'insulated|insulation|insul|ins|covered|covering|enamel|enameled|enamelled|over insulation',
  whole: 'whole|full|integer', fraction: 'fraction|fractional|frac|partial|part turn|part turns',
  extra: 'extra|plus|additional', actual: 'actual|final|as built|as wound',
  number: 'number|no|nr|num|index|idx|id', count: 'count|number of|no of|num of|nr of',
  total: 'total|totals|subtotal|subtotals|sub total|grand total|sum|σ|overall',
  max: 'max|maximum', min: 'min|minimum', limit: 'limit|allowed|allowable|permissible|permitted|guaranteed',
  rated: 'rated|nominal|nom', computed: 'computed|calculated|calc',
  system: 'system|network|grid|line|mains|supply|line to line', terminal: 'terminal', reactive: 'reactive',
  current: 'current|curr|cur|i', voltage: 'voltage|volt', 'terminal voltage': 'voltage drop|voltage across',
  power: 'power|capacity', frequency: 'frequency|freq', inductance: 'inductance|l', reactance: 'reactance|impedance',
  resistive: 'resistive|resistance|res|ir', 'resistive voltage': 'ir drop|res drop|resistive drop|resistance drop',
  resistivity: 'resistivity', density: 'density|dens',
  temperature: 'temperature|temp|t', rise: 'rise', mass: 'mass', weight: 'weight|wt', loss: 'loss|losses',
  material: 'material|metal', copper: 'copper|cu', aluminum: 'aluminum|aluminium|alu|al',
  othermetal: 'cca|clad|brass|silver', flat: 'flat|rectangular|rect|strip|foil|ctc',
  design: 'design|variant|model', name: 'name', note: 'note|notes|remark|remarks|comment|comments', project: 'project',
  unit: 'unit|units|dimension|dimensions|dims|sizes|lengths|measurements',
  series: 'in series|series connected', outermost: 'outermost', innermost: 'innermost', first: 'first',
  inward: 'outside in|outside inward|outside inwards|outside to inside|outside to the inside|outer to inner|outermost to innermost|inward|inwards|from the outside|from outside',
  outward: 'inside out|inside outward|inside outwards|inside to outside|inside to the outside|inner to outer|innermost to outermost|outward|outwards|from the inside|from inside',
  void: 'deleted|removed|cancelled|canceled|omitted|omit|dropped|not wound|not used|unused|void|obsolete',
  former: 'old|previous|former|original|theoretical|initial|superseded',
  harmless:
    'date|drawing|dwg|rev|revision|checked|approved|drawn|signed|signature|author|designer|engineer|operator|winder|' +
    'customer|client|order|job|serial|batch|lot|reel|spool|drum|bobbin|supplier|machine|shift|page|price|cost|' +
    'tension|speed|time|hours|phase|phases|class|standard|color|colour|paint|resin|glass|terminals|terminal pad|lug|lugs|' +
    'pad|pads|bar|bars|busbar|bolt|bolts|washer|lead|leads|insulator|insulators|tolerance|direction|item|status|year|sticks',
};
