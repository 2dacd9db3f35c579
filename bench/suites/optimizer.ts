// The optimizer alone, on public problems: the tables of docs/optimizer.md.
import { printQuality } from '../optimizer/quality';
import { printGrowth, printRunTimes } from '../optimizer/speed';

printRunTimes();
printGrowth();
printQuality();
