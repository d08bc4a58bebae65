import itertools
import random
from xml.etree import ElementTree

import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.improvise import Oracle


def words():
    """Every short word, and longer ones by chance."""
    yield from (word for size in range(1, 8) for word in itertools.product("abc", repeat=size))
    chance = random.Random(0)
    for _ in range(200):
        yield tuple(chance.choices(range(chance.randint(1, 6)), k=chance.randint(8, 60)))


def test_the_lectures_example():
    oracle = sc.improvise.Oracle("sol ré si la si ré si ré sol".split())
    assert oracle.suffix_links == [-1, 0, 0, 0, 0, 3, 2, 3, 6, 1]
    assert oracle.contexts == [0, 0, 0, 0, 0, 1, 1, 2, 2, 1]
    assert oracle.reverse_links(3) == [5, 7]
    assert not oracle.accepts(["la", "la"])
    assert not oracle.accepts(["do"])
    assert oracle.accepts([])


def test_every_factor_is_accepted_by_few_states_and_transitions():
    for word in words():
        oracle, size = Oracle(word), len(word)
        assert all(oracle.accepts(word[a:b]) for a in range(size) for b in range(a, size + 1))
        assert len(oracle.suffix_links) == size + 1
        assert size <= sum(len(oracle.transitions(n)) for n in range(size + 1)) <= 2 * size - 1


def test_a_context_is_all_that_a_links_two_ends_share():
    for word in words():
        oracle = Oracle(word)
        for state, link in list(enumerate(oracle.suffix_links))[1:]:
            shared = max(
                n for n in range(link + 1) if word[state - n : state] == word[link - n : link]
            )
            assert oracle.contexts[state] == shared
            assert state in oracle.reverse_links(link)


def test_it_accepts_the_word_that_its_authors_show_to_be_no_factor():
    assert Oracle("abbbaab").accepts("aba")


def test_a_symbol_that_cannot_be_hashed_changes_nothing():
    oracle = Oracle([None, (60, 64)])
    with pytest.raises(sc.ToolkitError, match="hashable"):
        oracle.add([60, 64])
    oracle.add(None)
    assert oracle.suffix_links == [-1, 0, 0, 1]


def test_its_drawing_keeps_symbols_as_text_and_stays_small():
    picture = ElementTree.fromstring(Oracle(["<b>&", "\0", "<b>&"])._repr_svg_())
    assert "<b>&" in picture.itertext()
    assert len(picture.findall("{*}circle")) == 4
    assert "and 953 more" in Oracle(range(1000))._repr_svg_()
