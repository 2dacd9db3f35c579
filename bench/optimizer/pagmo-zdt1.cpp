// Solves ZDT1 with pagmo's nsga2 for each seed from 1 to RUNS, and prints each run's CPU time in ms.
// Usage: pagmo-zdt1 POPULATION EVALUATIONS RUNS
#include <cstdlib>
#include <ctime>
#include <iostream>

#include <pagmo/algorithms/nsga2.hpp>
#include <pagmo/population.hpp>
#include <pagmo/problems/zdt.hpp>

int main(int argc, char **argv) {
  if (argc != 4) return 2;
  const unsigned size = std::atoi(argv[1]), evaluations = std::atoi(argv[2]), runs = std::atoi(argv[3]);
  for (unsigned seed = 1; seed <= runs; seed++) {
    const std::clock_t start = std::clock();
    pagmo::nsga2 algorithm(evaluations / size - 1);
    algorithm.set_seed(seed);
    const pagmo::population result = algorithm.evolve(pagmo::population(pagmo::zdt(1, 30), size, seed));
    const std::clock_t end = std::clock();
    if (result.get_problem().get_fevals() != evaluations) return 1;
    std::cout << 1000.0 * (end - start) / CLOCKS_PER_SEC << '\n';
  }
}
