import hashlib
import threading
from contextlib import closing

import pytest

from wearwatch.measuring.ahead import WORTH_A_THREAD_BYTES, BackgroundSha256, made_ahead


def test_items_keep_their_order_and_an_error_comes_at_its_place():
    def items():
        yield from range(50)
        raise OSError("the share has gone")

    found = []
    with pytest.raises(OSError, match="share"):
        for item in made_ahead(items()):
            found.append(item)
    assert found == list(range(50))


def test_leaving_early_stops_the_thread_and_makes_few_items():
    made, threads = [], set(threading.enumerate())
    with closing(made_ahead(made.append(n) or n for n in range(1000))) as ahead:
        assert next(ahead) == 0
    assert made == [0, 1, 2] and set(threading.enumerate()) <= threads


def test_large_and_small_pieces_are_hashed_in_order():
    pieces = [bytes([n]) * (WORTH_A_THREAD_BYTES * 8 if n % 3 else 5) for n in range(12)]
    digest = BackgroundSha256()
    for piece in pieces:
        digest.update(piece)
    assert digest.hexdigest() == hashlib.sha256(b"".join(pieces)).hexdigest()
