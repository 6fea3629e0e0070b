"""Seeded random codes of every definition, small enough to check by brute force."""

from random import Random

from hamtui import InputError
from hamtui.codec.notation import Notation
from hamtui.codec.options import apply_options
from tests import reference as ref


def random_code(seed):
    random = Random(seed)
    while True:
        k, r = random.randint(1, 5), random.randint(2, 5)
        definition = random.choice(
            [
                {},
                {"layout": "data-first"},
                {"generator": ",".join(ref.random_bits(random, k + r) for _ in range(k))},
                {"check_matrix": ",".join(ref.random_bits(random, k + r) for _ in range(r))},
                {"polynomial": f"1{ref.random_bits(random, r - 1)}1"},
                {"polynomial": f"1{ref.random_bits(random, r - 1)}1", "non_systematic": "yes"},
            ]
        )
        convention = zip(
            ("order", "parity", "overall"), random.choice(ref.CONVENTIONS), strict=True
        )
        options = definition | dict(convention) | {"powers": random.choice(["high", "low"])}
        try:
            length = apply_options(Notation(), options).code(k).length
            if random.random() < 0.2:
                options["invert"] = ref.random_bits(random, length)
            return apply_options(Notation(), options).code(k)
        except InputError:
            continue
