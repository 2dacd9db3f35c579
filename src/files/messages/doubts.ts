// What speaks against a reading that could be computed.
import { msg } from '../../i18n';

// prettier-ignore
export const DOUBT_MESSAGES = {
  WIRE_WITHOUT_UNIT: msg('"{{term}}" is {{found}} with no unit, which is no likely size in mm. Give its unit, such as in, mils or AWG.'),
  TURNS_JUMP: msg('The layer has {{here}} turns, and its neighbor {{there}}. One of the two rows may be a sum, or mistyped.'),
  TURNS_DO_NOT_FIT: msg('{{turns}} turns of {{strands}} × {{wire}} mm wire take about {{needed}} mm, but the height is {{height}} mm. Check the units, and whether the turns are those of one layer.'),
  HEIGHT_NOT_FILLED: msg('{{turns}} turns of {{strands}} × {{wire}} mm wire take only about {{needed}} mm, but the height is {{height}} mm. Give the strands, or check the turns and the units.'),
  LAYERS_TOO_CLOSE: msg('The layers lie {{step}} mm apart, too close for {{wire}} mm wire. Check whether the column gives radii, and the units.'),
  LAYERS_TOO_FAR: msg('The layers lie {{step}} mm apart, where {{wire}} mm wire takes {{pitch}} mm. A row or the strands may be missing, an encapsulation may begin here, or a unit may be wrong.'),
  MEAN_NOT_BETWEEN: msg('The mean diameter of {{found}} mm does not lie between the inner and the outer one. Check what each column is.'),
  OTHER_THICKNESS: msg('The inner and outer diameter leave {{thickness}} mm, which does not fit {{layers}} × {{wire}} mm of wire. Give the number of layers, or check what each column is.'),
  LONE_DIAMETER: msg("Each encapsulation has one mean diameter, which may be that of its first layer or of its middle. Give each layer's, or state the inner diameter."),
  CONTRADICTED: msg('"{{term}}" is {{stated}}{{unit}} in the file, but the winding as read has {{found}}{{unit}}. Check its rows, strands, metal and units, or leave the figure out if it is outdated.'),
  OTHER_TOTAL: msg('The total is {{stated}} turns, but the layers that were read have {{found}}. A row is missing, or the total is outdated.'),
  RATING_MISSED: msg("The file's rating means {{stated}} mH, but the winding as read has {{found}} mH. Check the units, and that the rating is one coil's and not the network's."),
  OTHER_REACTANCE: msg('The reactance is {{stated}} Ω, but the rated inductance gives {{found}} Ω. Check the frequency.'),
  TELLING_WEIGHT: msg('The weight is {{factor}} times that of the winding as read, which points to "{{term}}". State it.'),
  RIVAL: msg('{{text}} is not understood. It may give "{{term}}", which would change the design, and nothing rules that out. Say what it is, or leave it out.'),
  UNHEADED_RIVAL: msg('The column has no header. It may give "{{term}}", which would change the design, and nothing rules that out. Say what it is, or leave it out.'),
  SPEAKS_OF: msg('{{text}} is not understood, but seems to speak of "{{term}}". State that, or leave the text out.'),
  ANOTHER_DESIGN: msg('{{text}} seems to begin another design. For several designs, add a column "Design" or use a worksheet each.'),
  IN_SERIES: msg('{{text}} speaks of parts in series. Only layers in parallel can be computed.'),
  SEVERAL_TURNS: msg('The row is one layer, but gives several numbers of turns. Leave out all but one.'),
  VOID_LAYER: msg('{{text}} suggests that this layer was not wound. Leave the row out, or the remark.'),
  MAYBE_FLAT: msg('{{text}} may be strands of round wire, or a flat wire, which cannot be computed. For round wire, write Φ before its diameter.'),
  MAYBE_INWARD: msg('The layers share the current far better in another order. If they are listed from the outside in, say so above the table, or give their diameters.'),
  MAYBE_TOTAL_TURNS: msg("The turns fit the rating far better as the sum of an encapsulation's layers. Give the turns of one layer."),
};
