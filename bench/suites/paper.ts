// Our figures beside the paper's three tables.
import { printPaper } from '../search/paper';

void printPaper();
