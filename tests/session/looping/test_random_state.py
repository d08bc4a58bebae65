"""Each render and each loop draws from generators of its own."""

import random
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from random import choice
from random import random as uniform
from types import ModuleType

import numpy as np
import pytest
from numpy.random import rand

import supercollider_toolkit as sc

from ...support.servers import wait_until

BY_MODULE = [
    lambda: random.random(),
    lambda: random.gauss(0, 1),
    lambda: choice(range(1000)),
    lambda: np.random.normal(),
    lambda: np.random.randint(1000),
]


def drawn(draws, between=lambda: None, seed=1):
    numbers = []

    def piece():
        for _ in range(5):
            for draw in draws:
                numbers.append(draw())
                between()

    sc.render(piece, 0.01, seed=seed)
    return numbers


def test_a_render_draws_as_if_it_had_seeded_the_modules():
    plain, of_numpy = random.Random(1), np.random.RandomState(1)
    wanted = [each for _ in range(5) for each in (plain.random(), of_numpy.normal())]
    assert drawn([random.random, np.random.normal]) == wanted


def test_renders_in_threads_each_draw_their_own_however_they_do_it():
    draws = [*BY_MODULE, uniform, rand]
    with ThreadPoolExecutor(3) as pool:
        together = list(pool.map(lambda _: drawn(draws, lambda: time.sleep(0.001)), range(3)))
    assert together == [drawn(draws)] * 3


def test_so_do_renders_that_wait_for_each_other():
    in_step, functions = threading.Barrier(2, timeout=60), (random.random, np.random.rand)
    with ThreadPoolExecutor(2) as pool:
        together = list(pool.map(lambda seed: drawn(BY_MODULE, in_step.wait, seed), (1, 2)))
    assert together == [drawn(BY_MODULE, seed=seed) for seed in (1, 2)]
    assert (random.random, np.random.rand) == functions


def test_a_render_beside_a_live_loop_draws_its_own(live):
    stepping, may_go_on = threading.Event(), threading.Semaphore(0)
    alone = drawn(BY_MODULE)

    @sc.loop(quant=0)
    def busy():
        stepping.set()
        may_go_on.acquire(timeout=0.5)
        [draw() for draw in BY_MODULE]
        stepping.clear()
        yield 0.01

    def let_it_draw():
        wait_until(stepping.is_set)
        may_go_on.release()

    assert drawn(BY_MODULE, let_it_draw) == alone


def test_the_programs_own_numbers_go_on_undisturbed():
    def some(between):
        random.seed(7), np.random.seed(7)
        return [(draw(), between())[0] for draw in BY_MODULE * 2]

    assert some(lambda: drawn(BY_MODULE)) == some(lambda: None)


@pytest.fixture
def helper(monkeypatch):
    module = ModuleType("chance")
    exec("import numpy\ndef pick():\n    return numpy.random.normal()", vars(module))
    monkeypatch.setitem(sys.modules, "chance", module)
    return module


def test_a_loop_that_draws_through_an_imported_helper_has_its_own(helper):
    def first_loops_numbers(others):
        numbers = {}

        def piece():
            for name in ["first", *others]:
                found = numbers[name] = []
                sc.loop(lambda found=found: (found.append(helper.pick()), sc.sleep(1)), name=name)
            for _ in others:
                helper.pick()

        sc.render(piece, 5)
        assert len({number for each in numbers.values() for number in each}) == 5 * len(numbers)
        return numbers["first"]

    assert first_loops_numbers([]) == first_loops_numbers(["second", "third"])


def test_a_program_that_chose_another_bit_generator_can_render():
    before = np.random.get_bit_generator()
    np.random.set_bit_generator(np.random.PCG64(3))
    try:
        assert drawn(BY_MODULE) == drawn(BY_MODULE)
    finally:
        np.random.set_bit_generator(before)


@pytest.mark.parametrize(
    "source",
    [
        "import numpy\ndef pick():\n    return numpy.random.normal()",
        "from numpy.random import normal\ndef pick():\n    return normal()",
    ],
)
def test_live_it_draws_through_a_helper_as_in_a_render(source, live, tmp_path):
    helper = ModuleType("chance")
    helper.__file__ = str(tmp_path / "chance.py")
    exec(compile(source, helper.__file__, "exec"), vars(helper))

    def start(numbers):
        @sc.loop(quant=0)
        def picking():
            numbers.append(helper.pick())
            yield 0.05

    rendered = []
    sc.render(lambda: start(rendered), 0.22)
    start(played := [])
    wait_until(lambda: len(played) >= 5)
    assert played[:5] == rendered


def test_live_loops_leave_the_prompts_numpy_alone(live):
    def total():
        np.random.seed(0)
        return sum(np.random.rand(100_000).sum() for _ in range(50))

    wanted, steps = total(), []

    @sc.loop(quant=0)
    def busy():
        steps.append(np.random.normal())
        yield 0.005

    wait_until(lambda: steps)
    while len(steps) < 200:
        assert total() == wanted
