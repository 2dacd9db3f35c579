// The optimizer alone, on public problems: the tables of docs/optimizer.md.
import { printOsySpread, printQuality } from '../optimizer/quality';
import { printGrowth, printRunTimes } from '../optimizer/speed';

printRunTimes();
printGrowth();
printQuality();
printOsySpread();
