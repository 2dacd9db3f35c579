// Runs through a real server, from the mutation to the last event, with storage and streaming.
import { withSite } from '../service/processes';
import { everyRating } from '../speed/ratings';
import { smallReactor } from '../speed/small-reactor';

void withSite(async (site) => {
  await smallReactor(site);
  await everyRating(site);
});
