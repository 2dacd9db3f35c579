// The quality of fronts: the tables of docs/benchmarks.md. The suite "speed" has the times of whole runs.
import { printHistory } from '../search/history';
import { printRatings, printSpiders } from '../search/ratings';

void printRatings().then(printSpiders).then(printHistory);
