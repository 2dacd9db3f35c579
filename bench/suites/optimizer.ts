// The optimizer alone, on public problems.
import { printQuality } from '../optimizer/quality';
import { printGrowth, printRunTimes } from '../optimizer/speed';

printRunTimes();
printGrowth();
printQuality();
