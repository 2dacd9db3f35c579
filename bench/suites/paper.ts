// The tables of docs/paper.md.
import { printPaper } from '../search/paper';

void printPaper();
