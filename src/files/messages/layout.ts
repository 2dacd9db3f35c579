// What is said of a file, and of where things stand in it.
import { msg } from '../../i18n';

// prettier-ignore
export const FILE_MESSAGES = {
  EMPTY_FILE: msg('The file is empty.'),
  OTHER_KIND: msg('The file is {{kind}}. Save the layer table as .xlsx or .csv.'),
  DAMAGED_WORKBOOK: msg('The workbook is damaged or cut off. Open it and save it again.'),
  ENCRYPTED_WORKBOOK: msg('The workbook is encrypted. Save a copy without its password.'),
  ENCRYPTED_ZIP: msg('The file is an encrypted zip archive. Unpack it first.'),
  NUL_CHARACTER: msg('A NUL character stands here, so the file is damaged, or neither text nor a workbook. Save the layer table as .xlsx or .csv.'),
  WRONG_ENCODING: msg('The text is not valid {{name}}. Give the right encoding, or save it as UTF-8.'),
  GUESSED_ENCODING: msg('The file does not mark its encoding and was read as {{name}}. If {{text}} looks wrong, give the encoding.'),
  OPEN_QUOTE: msg('A quotation mark opens a field here and none closes it.'),
  HIDDEN_WORKSHEET: msg('The worksheet is hidden and was left out. Unhide it to have it read.'),
  WIDE_WORKSHEET: msg('The worksheet has values beyond column {{last}}, which were not read.'),
  REFUSED_FILE: '{{cause}}',
  MORE_PROBLEMS: msg('{{rest}} more are not listed.'),
};

// prettier-ignore
export const LAYOUT_MESSAGES = {
  NO_TABLE: msg('No layer table was found. It needs a header row with columns such as "Encapsulation", "Wire diameter (mm)", "Mean diameter (mm)" and "Turns" (包封, 线径, 中径, 匝数), and a row for each layer below it. For other headers, give a mapping.'),
  NO_LAYERS: msg('The header has no layers below it. Add a row for each layer.'),
  WORKSHEET_LEFT_OUT: msg('The worksheet has no layer table and was left out.'),
  FROM_OTHER_WORKSHEET: msg('"{{term}}" is {{text}} here, and was taken for the designs on other worksheets.'),
  MISSING_COLUMN: msg('The header has no column "{{term}}". Add one, or say which column it is.'),
  DOUBLED_COLUMN: msg('The columns {{first}} and {{second}} both give "{{term}}". Leave one out, or say what it is.'),
  UNKNOWN_COLUMN: msg('The column {{text}} is not known and was left out.'),
  UNHEADED_COLUMN: msg('The column has no header, and was left out with {{texts}}.'),
  UNHEADED_TAKEN: msg('The column has no header, and was taken for "{{term}}".'),
  NUMBERS_BESIDE: msg('Numbers such as {{text}} stand beside "{{term}}" without a header. They may count strands, or be a side of a flat wire. Say what the column is, or leave it out.'),
  NOT_UNDERSTOOD: msg('Not understood, and left out: {{texts}}.'),
  UNUSED_RULE: msg('The mapping names {{text}}, which the file does not have.'),
  TOTAL_ROW: msg('The row was taken for a total and left out.'),
  EMPTY_ROW: msg('The row has no turns, and was left out as an unused one.'),
  HIDDEN_ROW: msg('The row is hidden and was left out. Unhide it to have it read.'),
  BARE_SUM: msg('The turns here are the sum or the mean of those above. Write "Total" before them, leave the row out, or number the layers.'),
  STRAY_NUMBER: msg('This number has no header, so the row may be shifted. Put quotation marks around numbers that hold the separator, or add a header.'),
  SHORT_ROW: msg('The row has {{found}} fields where others have {{needed}}, so it is cut off or shifted. Keep a separator for each empty cell.'),
  STRAY_BLOCK: msg('"{{term}}" is given here for an encapsulation that the table does not have.'),
  TWO_UNITS: msg('The lengths are said to be in {{text}} here, and in another unit elsewhere. Write the unit into each header.'),
};
