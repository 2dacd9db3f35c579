import { printEstimates } from '../search/estimates';

void printEstimates();
