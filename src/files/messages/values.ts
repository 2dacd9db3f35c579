// What is said of the values in a table, and of the requirements around it.
import { msg } from '../../i18n';

// prettier-ignore
export const VALUE_MESSAGES = {
  UNSAVED_FORMULA: msg('"{{term}}" is a formula with no saved result. Open the workbook in a spreadsheet program and save it.'),
  ERROR_CELL: msg('"{{term}}" shows an error. Mend its formula.'),
  DATE_CELL: msg('"{{term}}" is a date. Format it as a number and type it again.'),
  STRUCK_CELL: msg('"{{term}}" is struck through. Delete its row, or remove the line through it.'),
  NO_NUMBER: msg('"{{term}}" is {{text}}, which is no number. Write it out, with all that it stands for.'),
  DECIMAL_MARK: msg('"{{term}}" is {{text}}, which may be {{point}} or {{comma}}, and the other numbers do not tell which. Give the decimal mark (decimalMark, or --decimal-mark).'),
  WRONG_UNIT: msg('{{text}} is no unit of "{{term}}". {{mend}}'),
  UNKNOWN_UNIT: msg('"{{term}}" is {{text}}, which is no number in a known unit. {{mend}}'),
  GIVE_IN_UNIT: msg('Give it in {{unit}}.'),
  HAS_NO_UNIT: msg('It has no unit.'),
  NO_UNIT: msg('"{{term}}" has no unit and was read in {{unit}}.'),
  DESIGN_DISAGREES: msg('"{{term}}" is {{here}} here but {{there}} in row {{row}}, for the same design. Make them agree.'),
  ENCAPSULATION_DISAGREES: msg('"{{term}}" is {{here}} here but {{there}} in row {{row}}, for the same encapsulation. Make them agree.'),
  EMPTY_ON_FIRST_ROW: msg('"{{term}}" is empty. Write it on the first row that it holds for.'),
  EMPTY_FOR_ENCAPSULATION: msg('"{{term}}" is empty for this encapsulation. Give it on one of its rows.'),
  EMPTY_TURNS: msg('"{{term}}" is empty. Give it, or leave the row out.'),
  EMPTY_LENGTH: msg('"{{term}}" is empty and follows from the construction.'),
  FLAT_WIRE: msg('{{text}} gives a flat wire. Only round wire can be computed.'),
  NO_GAUGE: msg('{{text}} is no AWG number. Give the gauge, or the diameter with its unit.'),
  NO_FRACTION: msg('{{text}} is no fraction of a turn. If the column counts spider arms, say so.'),
  REST_NOT_ADDED: msg('{{text}} cannot be added to {{turns}} turns. Give whole turns and the rest, or only the turns.'),
  ODD_TURNS_LIST: msg('{{text}} may list the turns of several layers, or be whole turns and a rest. Give each layer a row.'),
  LIST_LENGTH: msg('"{{term}}" lists {{found}} values for {{layers}} layers. Give one for all, or one for each.'),
  TURNS_DISAGREE: msg('The turns are {{turns}} here, but the whole turns and their rest give {{other}}. Make them agree.'),
  TURNS_EDITED: msg('The turns are {{turns}}, but the whole turns and their rest give {{other}}. {{taken}} was read as the edited one, since the wire length fits the other.'),
  TOO_MANY_ARMS: msg('{{added}} arms are added, but the spider has {{arms}}. Give the number of spider arms.'),
  NO_SPIDER: msg('{{added}} arms are added, but the construction has no spider. Give the number of spider arms.'),
  NO_SPIDER_STATED: msg('No spider is stated, so the arms were counted on one of {{arms}}.'),
};

// prettier-ignore
export const WINDING_MESSAGES = {
  EMPTY_LAYER_NUMBER: msg('"{{term}}" is empty, though other rows have one. Number the layer, or write "Total" before a sum.'),
  ODD_LAYER_NUMBER: msg('"{{term}}" is {{text}}. Number the layers 1, 2, 3.'),
  ODD_LAYER_COUNT: msg('{{found}} is no count of layers. Give a whole number from 1 to {{max}}.'),
  TOO_MANY_LAYERS: msg('The design has more than {{max}} layers. For several designs, add a column "Design" or use a worksheet each.'),
  COUNT_OR_NUMBER: msg('The column may number the layers, or count those of each encapsulation. Say which it does.'),
  OTHER_LAYER_COUNT: msg('The encapsulation is said to have {{stated}} layers, but {{found}} were read. Add the missing ones, or mend the count.'),
  DOUBLED_LAYER: msg('Layer {{number}} stands in row {{row}} too. For several designs, add a column "Design" or use a worksheet each.'),
  MISSING_LAYER: msg("Layer {{number}} stands where layer {{expected}} is due{{where}}. Add the missing row, or mend the layer's number or encapsulation."),
  MISSING_ENCAPSULATION: msg('Encapsulation {{number}} stands where {{expected}} is due{{where}}. Add the missing rows, or mend the number.'),
  IN_DESIGN: msg(' in the design {{name}}'),
  ROWS_OUT_OF_ORDER: msg('The rows are out of order, and nothing tells the layers apart. Sort them from the inside out, or add a column "{{term}}".'),
  NUMBERED_INWARD: msg('The layers are numbered from the outside in. The sheet numbers them from the inside out.'),
  GUESSED_ENCAPSULATIONS: msg('No column names the encapsulations. By wire and diameter, they were taken to have {{counts}} layers. If that is wrong, add a column "{{term}}".'),
  NO_DIAMETER: msg('The design has no diameter. Add a column "Mean diameter (mm)", or a cell "Inner diameter (mm)" with its value to the right.'),
  NO_BORE: msg('"Mean diameter" is {{found}} mm, which leaves no bore. If the column is in meters, write "(m)" in its header.'),
  UNEVEN_INSULATION: msg('The insulation adds {{here}} mm here, but {{there}} mm elsewhere, and the construction has one for all. Give each layer its diameter and height.'),
  REFUSED_WINDING: '{{cause}}',
  QUOTED_TERM: msg('"{{term}}"'),
  THE_WINDING: msg('The winding'),
};

// prettier-ignore
export const REQUIREMENT_MESSAGES = {
  NO_RATING: msg('The design has no rating. Give two of inductance, current, voltage and power beside the file, or write them into it, as in "Rated voltage (V)" with its value to the right.'),
  FIGURES_AS_RATING: msg("No rating is stated, so the file's inductance and current were taken as the rating."),
  NO_FREQUENCY: msg('No frequency is stated, so {{used}} Hz is used.'),
  SYSTEM_VOLTAGE: msg('"{{term}}" was taken for that of the network, and left out.'),
  ODD_HARMONIC: msg('A harmonic takes three cells: its order, its frequency and its current.'),
  ODD_CHOICE: msg('"{{term}}" is {{text}}. Give a design just one of {{choices}}.'),
  UNUSED_VALUE: msg('"{{term}}" {{where}} is {{found}}, but {{used}} is used.'),
  UNUSED_LIST: msg('"{{term}}" {{where}} is not the one used.'),
  IN_THE_FILE: msg('in the file'),
  BESIDE_THE_FILE: msg('as given beside the file'),
  REFUSED_REQUIREMENT: '{{cause}}',
  REFUSED_NAME: msg('The {{cause}}'),
};
