"""Prints, as JSON, the front of each seed for pymoo's NSGA-II: as it comes, and with pruned crowding.

Usage: python3 pymoo-fronts.py PROBLEM POPULATION EVALUATIONS SEED...
"""
import json
import sys

import numpy as np
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.core.problem import Problem
from pymoo.operators.survival.rank_and_crowding import RankAndCrowding
from pymoo.optimize import minimize
from pymoo.problems import get_problem


class Constr(Problem):
    """pymoo has the other eight problems."""

    def __init__(self):
        super().__init__(n_var=2, n_obj=2, n_ieq_constr=2, xl=np.array([0.1, 0]), xu=np.array([1, 5]))

    def _evaluate(self, genomes, out, *args, **kwargs):
        x, y = genomes.T
        out["F"] = np.column_stack([x, (1 + y) / x])
        out["G"] = np.column_stack([6 - y - 9 * x, 1 + y - 9 * x])


name = sys.argv[1]
population, evaluations, *seeds = map(int, sys.argv[2:])
problem = Constr() if name == "CONSTR" else get_problem(name.lower())


def front(crowding, seed):
    algorithm = NSGA2(pop_size=population, survival=RankAndCrowding(crowding_func=crowding))
    return minimize(problem, algorithm, ("n_eval", evaluations), seed=seed).F.tolist()


print(json.dumps([[front(crowding, seed) for seed in seeds] for crowding in ("cd", "pcd")]))
